import { checkName } from '../support/validate.ts';

export const SEVERITY = { trace: 10, debug: 20, info: 30, warn: 40, error: 50, fatal: 60 } as const;

/**
 * A level that every logger has a method for.
 *
 * @example
 * const level: Level = failed ? 'error' : 'info';
 * log[level]('import ended');
 */
export type Level = keyof typeof SEVERITY;

/** A standard or custom level in any letter case, or `off`. Checked at run time. */
export type LevelName = Level | 'off' | 'silent' | (string & {});

export interface Threshold {
  readonly name: string;
  readonly severity: number;
}

export const OFF: Threshold = { name: 'off', severity: Number.POSITIVE_INFINITY };

/** The levels that one logger and its children know. */
export class Levels {
  /** The levels that a record can have, least severe first. */
  readonly all: readonly Threshold[];
  readonly names: readonly string[];
  readonly #byName = new Map<string, Threshold>();

  constructor(custom: Readonly<Record<string, number>> = {}) {
    const all = Object.entries({ ...SEVERITY, ...custom }).sort(([, a], [, b]) => a - b);
    for (const [name, severity] of all) this.#byName.set(name, { name, severity });
    this.all = [...this.#byName.values()];
    this.names = [...this.#byName.keys()];
  }

  find(name: string): Threshold | undefined {
    return this.#byName.get(name) ?? this.#byName.get(String(name).toLowerCase());
  }

  /** Reads the level of a record from configuration. */
  level(name: unknown, where: string, valid: readonly string[] = this.names): Threshold {
    const known = typeof name === 'string' ? (this.find(name)?.name ?? name.toLowerCase()) : name;
    checkName(known, valid, 'level', where);
    return this.#byName.get(known) ?? OFF;
  }

  /** Reads a lower bound from configuration, which may also be `off`. */
  threshold(name: unknown, where: string): Threshold {
    return this.level(name, where, [...this.names, 'off', 'silent']);
  }
}
