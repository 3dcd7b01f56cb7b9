import { checkRedactOptions, defaultSecrets, type Secrets } from '../redact/secrets.ts';
import { check, checkOptional, checkOptions } from '../support/validate.ts';
import { type CallerOption, checkCaller } from './call-site.ts';
import { ChannelSwitch } from './channels.ts';
import { checkFormatOptions, FORMAT_OPTIONS } from './formats/select.ts';
import type { Levels, Threshold } from './levels.ts';
import type { Scrubber } from './scrub.ts';
import type { LoggerOptions } from './types.ts';

const OPTIONS = [
  'name',
  'level',
  'outputs',
  'redact',
  'scrubbers',
  'channels',
  'caller',
  'stackOnError',
  'exitOnFatal',
  'onError',
  ...FORMAT_OPTIONS,
];

/** A logger's options, checked and ready for use. Outputs are compiled apart, as they hold files. */
export interface Settings {
  readonly name: string | undefined;
  readonly level: Threshold;
  readonly secrets: Secrets;
  readonly scrubbers: readonly Scrubber[];
  readonly channels: ChannelSwitch;
  readonly caller: CallerOption;
  readonly stackOnError: boolean;
  readonly exitOnFatal: boolean;
}

export function checkOptionNames(options: unknown, ...more: string[]): void {
  checkOptions(options, [...OPTIONS, ...more], 'the logger options');
}

export function compileSettings(options: LoggerOptions, levels: Levels): Settings {
  const { name, level, redact, scrubbers = [], channels, caller = false } = options;
  checkOptional(name, 'string', 'name');
  checkOptional(options.stackOnError, 'boolean', 'stackOnError');
  checkOptional(options.exitOnFatal, 'boolean', 'exitOnFatal');
  checkOptional(options.onError, 'function', 'onError');
  checkCaller(caller);
  checkFormatOptions(options, levels, '');
  if (redact !== undefined) checkRedactOptions(redact, 'redact');
  check(Array.isArray(scrubbers), 'scrubbers', 'an array', scrubbers);
  for (const [index, scrubber] of scrubbers.entries()) {
    check(typeof scrubber === 'function', `scrubbers[${index}]`, 'a function', scrubber);
  }
  return {
    name,
    level:
      level === undefined
        ? levels.threshold(process.env.LOG_LEVEL || 'info', 'LOG_LEVEL')
        : levels.threshold(level, 'level'),
    secrets: defaultSecrets.extend(redact),
    scrubbers: [...scrubbers],
    channels: new ChannelSwitch(channels ?? process.env.LOG_CHANNELS ?? ''),
    caller,
    stackOnError: options.stackOnError ?? false,
    exitOnFatal: options.exitOnFatal ?? false,
  };
}
