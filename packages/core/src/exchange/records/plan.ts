import type { ExchangeView } from '../../format/record.ts';
import { levelNames } from '../../logger/context/request-log.ts';
import type { Logger } from '../../logger/types.ts';
import { refuseAsync } from '../../support/callbacks.ts';
import { memoize } from '../../support/memoize.ts';
import { check, checkName, checkOptional, checkOptions, refuse } from '../../support/validate.ts';
import type { AtEnd, ResponseRecordOptions } from '../options.ts';
import {
  FIELD_READERS,
  type FieldReader,
  isKnownAtRequest,
  isKnownOnArrival,
  MAY_ECHO,
  NEWER_DEFAULTS,
} from './fields.ts';

/** One field of a record, ready to be read and written. */
export interface Field {
  readonly name: string;
  readonly read: FieldReader;
  readonly mayEcho: boolean;
  readonly isKnownOnArrival: boolean;
}

/** A stream's latency says nothing of how long its client waited, so its record has this too. */
const WAIT_FOR_STREAM: Field = {
  name: 'ttfb',
  read: ({ streaming, ttfb }) => streaming && ttfb,
  mayEcho: false,
  isKnownOnArrival: false,
};

/** The options of one record, checked. */
interface CheckedRecord {
  readonly phase: ExchangeView['phase'];
  readonly message: string;
  readonly level: string | AtEnd<unknown, unknown, string | undefined> | undefined;
  readonly names: readonly string[];
  /** The fields that leave their key to an app's field of that name. */
  readonly givesWay: readonly string[];
}

/** What a record asks the framework for. The rest is not worked out, as it may take long. */
export type Asks = Readonly<Record<'host' | 'protocol' | 'route', boolean>>;

export function asksOf(fields: readonly string[]): Asks {
  const has = (name: string): boolean => fields.includes(name);
  return { host: has('host'), protocol: has('protocol'), route: has('route') };
}

/** One of the two records, compiled at start-up. */
export interface RecordPlan extends CheckedRecord {
  /** The fields that both records start with. An exchange redacts them once. */
  readonly shared: readonly Field[];
  readonly own: readonly Field[];
  readonly asks: Asks;
  /** Set if the record has the names of another logger's. */
  readonly layout?: 'pino-http';
}

export interface RecordPlans {
  readonly request: RecordPlan | undefined;
  readonly response: RecordPlan | undefined;
}

export function checkRecord(
  phase: RecordPlan['phase'],
  options: ResponseRecordOptions<unknown, unknown> | boolean | undefined,
  defaultFields: readonly string[],
  logger: Logger,
): CheckedRecord | undefined {
  if (options === false) return undefined;
  const given = options === true ? {} : (options ?? {});
  checkOptions(given, ['fields', 'level', 'message'], phase);
  const { fields = defaultFields, level, message = phase.toUpperCase() } = given;
  checkOptional(message, 'string', optionName(phase, 'message'));
  check(Array.isArray(fields), optionName(phase, 'fields'), 'an array of field names', fields);
  for (const field of fields) {
    checkName(field, [...FIELD_READERS.keys()], 'field', optionName(phase, 'fields'));
    if (phase === 'request' && !isKnownAtRequest(field)) {
      refuse(
        `the field "${field}"`,
        'is not known when REQUEST is written. Put it in response.fields.',
      );
    }
  }
  refuseAsync(level, optionName(phase, 'level'));
  const isFixed = level !== undefined && (typeof level !== 'function' || phase === 'request');
  const newer: readonly string[] = NEWER_DEFAULTS[phase];
  const names: readonly string[] = fields;
  // A list that names it on top of the defaults, or without them, has always had that field.
  const isByDefault = (field: string): boolean =>
    defaultFields.every((name) => names.includes(name) || newer.includes(name)) &&
    names.indexOf(field) === names.lastIndexOf(field);
  return {
    phase,
    message,
    level: isFixed ? checkLevel(level, logger, optionName(phase, 'level')) : level,
    names,
    givesWay: [...newer.filter(isByDefault), ...(names.includes('ttfb') ? [] : ['ttfb'])],
  };
}

/** `logOutgoing` writes one record, so that record's options are its own. */
export function optionName(phase: RecordPlan['phase'], option: string): string {
  return phase === 'outgoing' ? option : `${phase}.${option}`;
}

export function checkLevel(level: unknown, logger: Logger, where: string): string {
  const name = typeof level === 'string' ? level.toLowerCase() : level;
  checkName(name, [...levelNames(logger), 'off', 'silent'], 'level', where);
  return name;
}

export function planRecords(
  request: CheckedRecord | undefined,
  response: CheckedRecord | undefined,
  bodiesWait: boolean,
): RecordPlans {
  if (bodiesWait && !response)
    refuse('bodies.when', 'puts the bodies in RESPONSE, so it cannot go with response: false');
  const wantsRequestBody = request
    ? request.names.includes('request_body')
    : response?.names.includes('response_body');
  // A body that waits for the outcome cannot go in REQUEST, so it moves to RESPONSE.
  const moves = bodiesWait && wantsRequestBody;
  const first = [...new Set(request?.names)].filter((name) => !moves || name !== 'request_body');
  const second = [
    ...new Set(moves ? response?.names.toSpliced(-1, 0, 'request_body') : response?.names),
  ];
  const differs = first.findIndex((name, at) => name !== second[at] || !isKnownOnArrival(name));
  const shared = first.slice(0, differs < 0 ? first.length : differs).map(fieldNamed);
  const plan = (record: CheckedRecord, names: string[]): RecordPlan => ({
    ...record,
    names,
    shared,
    own: names.slice(shared.length).flatMap((name) => {
      const needsWait = name === 'streaming' && !names.includes('ttfb');
      return needsWait ? [fieldNamed(name), WAIT_FOR_STREAM] : fieldNamed(name);
    }),
    asks: asksOf(names),
  });
  return { request: request && plan(request, first), response: response && plan(response, second) };
}

/** The plan for an exchange whose REQUEST could not wait to learn the rules for its body. */
export function movingRequestBody(plan: RecordPlan): RecordPlan {
  const own = plan.own.filter(({ name }) => name !== 'request_body');
  if (plan.phase === 'request') return { ...plan, own };
  return { ...plan, own: [...own, fieldNamed('request_body')] };
}

export const fieldNamed: (name: string) => Field = memoize((name) => ({
  name,
  read: FIELD_READERS.get(name) as FieldReader,
  mayEcho: MAY_ECHO.has(name),
  isKnownOnArrival: isKnownOnArrival(name),
}));
