import { type Level, Levels, OFF, SEVERITY, type Threshold } from '../format/levels.ts';
import type { LogRecord } from '../format/record.ts';
import { type CallRedactor, serialize } from '../logger/call/fields.ts';
import type { Call } from '../logger/peer.ts';
import type { Delivery, Origin, Peer, Source } from '../logger/source.ts';
import type { Fields } from '../support/json.ts';

/** A library's levels, by its own names. */
export interface Scale {
  readonly names: readonly string[];
  /** Whether a logger at `floor` writes a record at `name`. */
  passes(name: string, floor: string): boolean;
  /** Asked for each record, as the app may change that logger's level at any time. */
  isOn(name: string): boolean;
}

/** The names that each level goes by in pino's, npm's and syslog's schemes, the closest first. */
const LEVEL_NAMES: Record<Level, readonly string[]> = {
  trace: ['trace', 'silly', 'debug'],
  debug: ['debug', 'verbose'],
  info: ['info'],
  warn: ['warn', 'warning'],
  error: ['error', 'err'],
  fatal: ['fatal', 'crit', 'critical'],
};

/** What all peers have in common: their levels, fitted to logjam's. */
export abstract class Target implements Peer {
  readonly levels: Levels;
  readonly messageKey: string = 'msg';
  readonly #scale: Scale;
  /** The library's name for each severity. */
  readonly #names = new Map<number, string>();

  constructor(scale: Scale) {
    this.#scale = scale;
    const rising = scale.names.toSorted(
      (a, b) => Number(scale.passes(a, b)) - Number(scale.passes(b, a)),
    );
    const matches = Object.entries(matchLevels(rising, scale)) as [Level, string | undefined][];
    for (const [level, name] of matches) if (name) this.#names.set(SEVERITY[level], name);

    // A level that logjam has no match for is a little more severe than the one before it.
    const custom: Record<string, number> = {};
    let severity = 0;
    for (const name of rising) {
      const [match] = matches.find((pair) => pair[1] === name) ?? [];
      const level = Object.hasOwn(SEVERITY, name) ? (name as Level) : match;
      severity = level ? SEVERITY[level] : severity + 1 / rising.length;
      custom[name] = severity;
      this.#names.set(severity, name);
    }
    this.levels = new Levels(custom);
  }

  get level(): Threshold {
    const { names, isOn } = this.#scale;
    return this.levels.all.find(({ name }) => names.includes(name) && isOn(name)) ?? OFF;
  }

  allows(severity: number, floor: Threshold | undefined): boolean {
    const name = this.#names.get(severity);
    if (name === undefined) return false;
    if (floor === undefined) return this.#scale.isOn(name);
    const least = this.#names.get(floor.severity);
    return least === undefined ? severity >= floor.severity : this.#scale.passes(name, least);
  }

  takesHeld(severity: number): boolean {
    return this.#names.has(severity);
  }

  intercept(_: Source, _level: Threshold, args: unknown[], log: (args: unknown[]) => void): void {
    log(args);
  }

  prepare({ fields, error }: Call, { source }: Origin, _redact: CallRedactor): Call {
    return { fields: serialize(fields, source.traits.serializers) as Fields, error };
  }

  abstract write(record: LogRecord, delivery: Delivery): void;

  /** The library's name for a record's level, which a scrubber may have changed to any text. */
  protected nameOf({ level }: { level: string }): string {
    const { severity } = this.levels.find(level) ?? this.levels.level(level, 'a scrubbed record');
    return this.#names.get(severity) ?? (this.#names.get(SEVERITY.info) as string);
  }
}

/** Only `trace` and `debug` can do without a level. The others carry the requests' records. */
function matchLevels(rising: readonly string[], scale: Scale): Record<Level, string | undefined> {
  const named = (level: Level): string | undefined =>
    LEVEL_NAMES[level].map((usual) => rising.find((n) => n.toLowerCase() === usual)).find(Boolean);
  const [trace, debug] = [named('trace'), named('debug')];
  const aboveDebug = rising.slice(rising.indexOf(debug ?? trace ?? '') + 1);
  const info = named('info') ?? aboveDebug.find(scale.isOn) ?? aboveDebug[0] ?? rising.at(-1);
  const error = named('error') ?? rising.at(-1);
  return { trace, debug, info, warn: named('warn') ?? info, error, fatal: named('fatal') ?? error };
}
