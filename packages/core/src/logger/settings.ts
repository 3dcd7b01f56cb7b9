import type { Levels, Threshold } from '../format/levels.ts';
import { checkLineOptions, LINE_OPTIONS } from '../output/output.ts';
import {
  checkRedactOptions,
  defaultSecrets,
  type RedactOptions,
  type Secrets,
} from '../redact/secrets.ts';
import { isPlainObject } from '../support/json.ts';
import { check, checkOptional, checkOptions } from '../support/validate.ts';
import { type CallerOption, checkCaller } from './call/call-site.ts';
import { BoundFields } from './call/fields.ts';
import { ChannelSwitch } from './channels.ts';
import type { Scrubber } from './scrubbers/scrub.ts';
import type { LoggerOptions } from './types.ts';

export const LOGGER_OPTIONS: readonly string[] = [
  'name',
  'level',
  'fields',
  'outputs',
  'redact',
  'scrubbers',
  'channels',
  'caller',
  'stackOnError',
  'exitOnFatal',
  'onError',
  ...LINE_OPTIONS,
];

/** A logger's options, checked and ready for use. Outputs are compiled apart, as they hold files. */
export interface LoggerSettings {
  readonly name: string | undefined;
  readonly level: Threshold;
  readonly fields: BoundFields | undefined;
  readonly secrets: Secrets;
  readonly addedSecrets: RedactOptions | undefined;
  readonly scrubbers: readonly Scrubber[];
  readonly channels: ChannelSwitch;
  readonly caller: CallerOption;
  readonly stackOnError: boolean;
  readonly exitOnFatal: boolean;
}

export function checkOptionNames(options: unknown, ...more: string[]): void {
  checkOptions(options, [...LOGGER_OPTIONS, ...more], 'the logger options');
}

/** The later options replace the earlier, but secrets add up: none may be dropped by accident. */
export function mergeOptions(earlier: LoggerOptions, later: LoggerOptions): LoggerOptions {
  const merged = { ...earlier, ...later };
  if (earlier.redact && later.redact) merged.redact = addSecrets(earlier.redact, later.redact);
  return merged;
}

function addSecrets(earlier: RedactOptions, later: RedactOptions): RedactOptions {
  checkRedactOptions(later, 'redact');
  const both = <Item>(first: readonly Item[] = [], second: readonly Item[] = []): Item[] => [
    ...new Set([...first, ...second]),
  ];
  return {
    keys: both(earlier.keys, later.keys),
    values: both(earlier.values, later.values),
    patterns: both(earlier.patterns, later.patterns),
    // A key that is made secret now outranks an earlier exemption of it.
    keep: both(
      earlier.keep?.filter((key) => !later.keys?.includes(key)),
      later.keep,
    ),
    defaults: later.defaults ?? earlier.defaults ?? true,
    personal: later.personal ?? earlier.personal,
  };
}

export function compileSettings(options: LoggerOptions, levels: Levels): LoggerSettings {
  const { name, level, fields, redact, scrubbers = [], channels, caller = false } = options;
  checkOptional(name, 'string', 'name');
  checkOptional(options.stackOnError, 'boolean', 'stackOnError');
  checkOptional(options.exitOnFatal, 'boolean', 'exitOnFatal');
  checkOptional(options.onError, 'function', 'onError');
  check(fields === undefined || isPlainObject(fields), 'fields', 'a plain object', fields);
  checkCaller(caller);
  checkLineOptions(options, levels, '');
  if (redact !== undefined) checkRedactOptions(redact, 'redact');
  check(Array.isArray(scrubbers), 'scrubbers', 'an array', scrubbers);
  for (const [index, scrubber] of scrubbers.entries()) {
    check(typeof scrubber === 'function', `scrubbers[${index}]`, 'a function', scrubber);
  }
  const secrets = defaultSecrets.extend(redact);
  return {
    name,
    level:
      level === undefined
        ? levels.threshold(process.env.LOG_LEVEL || 'info', 'LOG_LEVEL')
        : levels.threshold(level, 'level'),
    fields: fields && new BoundFields(undefined, fields, secrets),
    secrets,
    addedSecrets: redact && {
      keys: redact.keys ?? [],
      values: redact.values ?? [],
      patterns: redact.patterns ?? [],
      personal: redact.personal,
    },
    scrubbers: [...scrubbers],
    channels: new ChannelSwitch(channels ?? process.env.LOG_CHANNELS ?? ''),
    caller,
    stackOnError: options.stackOnError ?? false,
    exitOnFatal: options.exitOnFatal ?? false,
  };
}
