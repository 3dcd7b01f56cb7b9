import { localRegistrations } from '../body/registry.ts';
import { compileErrorPolicy, type ErrorPolicy } from '../errors/answer/policy.ts';
import type { Threshold } from '../format/levels.ts';
import { asLogger } from '../interop/as-logger.ts';
import { compileHold } from '../logger/context/hold.ts';
import { log } from '../logger/default-logger.ts';
import { LOGGER_OPTIONS } from '../logger/settings.ts';
import { sourceOf } from '../logger/source.ts';
import type { Logger } from '../logger/types.ts';
import { checkRedactOptions, type RedactOptions } from '../redact/secrets.ts';
import { refuseAsync } from '../support/callbacks.ts';
import { pathOf } from '../support/url-parts.ts';
import { check, checkName, checkOptional, checkOptions, checkPath } from '../support/validate.ts';
import type { Heads } from './facts.ts';
import { compileIdPolicy, type IdPolicy } from './id.ts';
import type { AtEnd, BodyOptions, HttpOptions } from './options.ts';
import { defaultRequestFields, defaultResponseFields } from './records/fields.ts';
import { planLayout } from './records/pino-http.ts';
import { checkRecord, planRecords, type RecordPlans } from './records/plan.ts';
import type { Route } from './routes/route.ts';
import type { Capturing } from './routes/rules.ts';

/** The middleware's options, checked and compiled once. */
export interface Settings extends RecordPlans {
  readonly logger: Logger;
  readonly capturing: Capturing;
  readonly showsBodies: NonNullable<BodyOptions<unknown, unknown>['when']>;
  readonly redact: RedactOptions | undefined;
  readonly skips: ((heads: Heads) => boolean) | undefined;
  readonly sample: number;
  /** In milliseconds. */
  readonly slow: number | undefined;
  readonly hold: Threshold | undefined;
  readonly ids: IdPolicy;
  readonly errors: ErrorPolicy<unknown>;
  readonly hasContext: boolean;
  readonly enrich: AtEnd<unknown, unknown, object | undefined> | undefined;
  /** What this middleware adds to an exchange that another one is logging already. */
  readonly asRoute: Route;
}

const OPTIONS = [
  'logger',
  'layout',
  'request',
  'response',
  'bodies',
  'redact',
  'formatters',
  'filters',
  'skip',
  'sample',
  'slow',
  'hold',
  'id',
  'errors',
  'context',
  'enrich',
];
const DEFAULT_BODY_LIMIT = 16_384;
const MAX_BODY_LIMIT = 64 * 1024 * 1024;

/** `planOthers` gives the records, where they are not REQUEST and RESPONSE. */
export function compileSettings(
  options: HttpOptions<unknown, unknown>,
  planOthers?: (logger: Logger) => RecordPlans,
): Settings {
  checkOptions(options, OPTIONS, "the middleware's options", adviseOnLoggerOption);
  const { bodies = {}, redact, sample = 1, slow, context = true, enrich } = options;
  const logger = asLogger(options.logger ?? log);
  check(
    typeof sample === 'number' && sample >= 0 && sample <= 1,
    'sample',
    'a number from 0 to 1',
    sample,
  );
  const isDuration = slow === undefined || (typeof slow === 'number' && slow >= 0);
  check(isDuration, 'slow', 'a number of milliseconds', slow);
  checkOptional(context, 'boolean', 'context');
  checkOptional(enrich, 'function', 'enrich');
  refuseAsync(enrich, 'enrich');
  checkRedactOptions(redact, 'redact');
  const { limit, embed, showsBodies } = compileBodies(typeof bodies === 'boolean' ? {} : bodies);
  const registrations = localRegistrations(options.formatters, options.filters);

  const { request, response } =
    planOthers?.(logger) ??
    planLayout(options, logger) ??
    planRecords(
      checkRecord('request', options.request, defaultRequestFields, logger),
      checkRecord('response', options.response, defaultResponseFields, logger),
      showsBodies !== 'always',
    );
  const shows = (field: string): boolean =>
    bodies !== false && [request, response].some((plan) => plan?.names.includes(field));
  return {
    logger,
    request,
    response,
    capturing: {
      hasBodies: bodies !== false,
      request: shows('request_body'),
      response: shows('response_body'),
      limit,
      embed,
      registrations,
    },
    showsBodies,
    redact,
    skips: compileSkip(options.skip),
    sample,
    slow,
    hold: compileHold(options.hold, sourceOf(logger).pipeline.levels),
    ids: compileIdPolicy(options.id),
    errors: compileErrorPolicy(options.errors),
    hasContext: context,
    enrich,
    asRoute: {
      skip: false,
      hasBodies: bodies !== false,
      filters: registrations.filters,
      redact: withoutExemptions(redact),
    },
  };
}

function adviseOnLoggerOption(key: string): string | undefined {
  if (!LOGGER_OPTIONS.includes(key)) return undefined;
  const advice = `It is the logger's: call configure({ ${key} }), or pass logger: createLogger({ ${key} }).`;
  const isRecordsToo = key === 'level' || key === 'fields';
  return isRecordsToo ? `${advice} For one record, set request.${key} or response.${key}.` : advice;
}

/** A middleware that joins another's exchange may hide more of it, and never less. */
function withoutExemptions(redact: RedactOptions | undefined): RedactOptions | undefined {
  if (!redact) return undefined;
  const { keys, values, patterns, personal } = redact;
  return { keys, values, patterns, personal };
}

function compileBodies(options: BodyOptions<unknown, unknown>): {
  limit: number;
  embed: boolean;
  showsBodies: Settings['showsBodies'];
} {
  checkOptions(options, ['limit', 'when', 'embed'], 'bodies');
  const { limit = DEFAULT_BODY_LIMIT, when = 'always', embed = true } = options;
  const isSize = Number.isInteger(limit) && limit >= 1 && limit <= MAX_BODY_LIMIT;
  check(isSize, 'bodies.limit', `a number of bytes from 1 to ${MAX_BODY_LIMIT}`, limit);
  checkOptional(embed, 'boolean', 'bodies.embed');
  refuseAsync(when, 'bodies.when');
  if (typeof when !== 'function') checkName(when, ['always', 'error'], 'value', 'bodies.when');
  return { limit, embed, showsBodies: when };
}

function compileSkip(skip: HttpOptions<unknown, unknown>['skip']): Settings['skips'] {
  if (skip === undefined) return undefined;
  refuseAsync(skip, 'skip');
  if (typeof skip === 'function') return ({ request }) => skip(request);
  const entries = [skip].flat();
  for (const entry of entries) checkPath(entry, 'each of skip');
  const paths = new Set(entries.filter((entry) => typeof entry === 'string'));
  const patterns = entries.filter((entry) => entry instanceof RegExp);
  return ({ url }) => {
    const path = pathOf(url);
    return paths.has(path) || patterns.some((pattern) => path.search(pattern) >= 0);
  };
}
