// What the adapters are built on. It is not for apps, and may change in any release.

export { withholdJsonExcerpts } from './errors/redaction/quoted-input.ts';
export { keepOwnStatus } from './errors/status.ts';
export { routeFor } from './exchange/routes/route.ts';
export {
  type AppRoutes,
  type Candidate,
  isCatchAll,
  type Params,
  type Router,
} from './exchange/routes/router.ts';
export { asLogger } from './interop/as-logger.ts';
export { isLogger } from './logger/logger.ts';
export { ADAPTER_HOOKS, type AdapterHooks } from './logger/source.ts';
export { guard, type Reporter } from './support/guard.ts';
export { memoize } from './support/memoize.ts';
export { pathOf } from './support/url-parts.ts';
export { check, checkOptions } from './support/validate.ts';
export { logEarlyAnswers } from './transport/server/early-answers.ts';
export type { Framework } from './transport/server/framework.ts';
export { HttpLogger } from './transport/server/http-logger.ts';
export { checkFactoryCall, checkPluginCall } from './transport/server/mounting.ts';
export { abandon, removeStaleHeaders, sendAnswer } from './transport/server/send-answer.ts';
export { enter, type Served, servedOf } from './transport/server/served.ts';
