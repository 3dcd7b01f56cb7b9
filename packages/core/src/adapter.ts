// What the adapters are built on. It is not for apps, and may change in any release.

export { statusChosenBy } from './errors/answer/framework-error.ts';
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
export { compileSettings as checkHttpOptions } from './exchange/settings.ts';
export { asLogger } from './interop/as-logger.ts';
export { isLogger } from './logger/logger.ts';
export { ADAPTER_HOOKS, type AdapterHooks } from './logger/source.ts';
export { guard, type Reporter } from './support/guard.ts';
export { memoize } from './support/memoize.ts';
export { pathOf } from './support/url-parts.ts';
export { check, checkOptions } from './support/validate.ts';
export { FetchLogger, responseOf } from './transport/fetch/fetch-logger.ts';
export type { FetchCall } from './transport/fetch/platforms.ts';
export { logEarlyAnswers } from './transport/server/early-answers.ts';
export { HttpLogger, type NodeFramework } from './transport/server/http-logger.ts';
export { logServersOf } from './transport/server/log-servers.ts';
export type { NodeServed } from './transport/server/node-served.ts';
export { abandon, removeStaleHeaders, sendAnswer } from './transport/server/send-answer.ts';
export { runIn } from './transport/serving/context.ts';
export type { Framework } from './transport/serving/framework.ts';
export { checkFactoryCall, checkPluginCall } from './transport/serving/mounting.ts';
export { enter, type Served, servedOf } from './transport/serving/served.ts';
