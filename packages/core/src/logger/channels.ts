import { check } from '../support/validate.ts';
import { emit } from './emit.ts';
import { OFF, SEVERITY, type Threshold } from './levels.ts';
import type { Source } from './source.ts';

/** Names such as `'sql,cache:*,-cache:hit'`, bit masks such as `0b101`, or a list of either. */
export type ChannelSelection = string | number | readonly (string | number)[];

/**
 * Logs at `debug` while it is switched on, whatever the logger's level (short of `off`).
 *
 * @example
 * const sql: Channel = log.channel('sql');
 * sql('query', { rows: 3 }); // written under LOG_CHANNELS=sql
 */
export interface Channel {
  (...args: unknown[]): void;
  readonly enabled: boolean;
}

const DEBUG: Threshold = { name: 'debug', severity: SEVERITY.debug };

const isMask = (value: unknown): value is number =>
  typeof value === 'number' && value === value >>> 0;

/** Says which channels a selection switches on. */
export class ChannelSwitch {
  readonly selection: ChannelSelection;
  readonly #included: string[] = [];
  readonly #excluded: string[] = [];
  #mask = 0;

  constructor(selection: ChannelSelection) {
    this.selection = selection;
    for (const item of [selection].flat()) {
      check(typeof item === 'string' || isMask(item), 'channels', 'names or a 32-bit mask', item);
      for (const word of String(item).match(/[^\s,]+/g) ?? []) {
        if (isMask(Number(word))) this.#mask |= Number(word);
        else if (word.startsWith('-')) this.#excluded.push(word.slice(1));
        else this.#included.push(word);
      }
    }
  }

  isOn(name: string, bits: number): boolean {
    const matches = (pattern: string): boolean =>
      pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern;
    if (this.#excluded.some(matches)) return false;
    return (this.#mask & bits) !== 0 || this.#included.some(matches);
  }
}

export function createChannel(parent: Source, name: string, bits: number): Channel {
  const isName = typeof name === 'string' && /^[a-z_][^\s,*]*$/i.test(name);
  check(isName, "a channel's name", 'one word that starts with a letter', name);
  check(isMask(bits), `the bits of channel ${name}`, 'a 32-bit mask', bits);
  const source = parent.child({ channel: name }, {});
  let decidedBy: ChannelSwitch | undefined;
  let isOn = false;

  function isEnabled(): boolean {
    const { channels } = source.pipeline.settings;
    if (channels !== decidedBy) {
      decidedBy = channels;
      isOn = channels.isOn(name, bits);
    }
    return isOn && source.active.level.severity !== OFF.severity;
  }
  function channel(...args: unknown[]): void {
    if (isEnabled()) emit(source.active, DEBUG, args, channel);
  }
  return Object.defineProperty(channel, 'enabled', { get: isEnabled }) as Channel;
}
