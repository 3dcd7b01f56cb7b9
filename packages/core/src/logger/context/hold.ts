import { type Levels, OFF, SEVERITY, type Threshold } from '../../format/levels.ts';
import { finishDrafts } from '../../output/drafts.ts';
import { guard } from '../../support/guard.ts';
import { shared } from '../../support/shared.ts';
import { check } from '../../support/validate.ts';
import { type Hider, hideEchoesIn } from './echoes.ts';
import { HeldLines, type Line } from './held-lines.ts';

/** The least severity that any middleware holds. A call below it need not look for its request. */
export const holding = shared('holding', () => ({ least: OFF.severity }));

/** Reads the `hold` option. */
export function compileHold(option: unknown, levels: Levels): Threshold | undefined {
  if (option === undefined || option === false) return undefined;
  check(typeof option === 'string', 'hold', "a level such as 'debug', or false", option);
  const level = levels.threshold(option, 'hold');
  holding.least = Math.min(holding.least, level.severity);
  return level === OFF ? undefined : level;
}

/**
 * What becomes of the lines of one request that their logger's level would drop:
 *
 *     holding    they wait
 *     due        the exchange has failed, and they go before its next record
 *     released   they were written, and later ones are written at once
 *     ended      the exchange is over, and the logger's level decides again
 */
export class Hold {
  readonly #severity: number;
  readonly #owner: Hider;
  #state: 'holding' | 'due' | 'released' | 'ended' = 'holding';
  #lines: HeldLines | undefined;

  constructor({ severity }: Threshold, owner: Hider) {
    this.#severity = severity;
    this.#owner = owner;
  }

  get isReleased(): boolean {
    return this.#state === 'released';
  }

  takes(severity: number): boolean {
    return severity >= this.#severity && this.#state !== 'ended';
  }

  add(line: Line): void {
    if (this.#state === 'released') this.#write(line);
    else if (this.#state !== 'ended') {
      this.#lines ??= new HeldLines();
      this.#lines.add(line);
    }
  }

  /** The lines wait until RESPONSE has been read, so that they do not repeat what it hides. */
  fail(): void {
    finishDrafts();
    if (this.#state === 'holding') this.#state = 'due';
  }

  /** Called when a record of the exchange's own is ready to be written. */
  beforeRecord(severity: number): void {
    if (this.#state === 'due' || severity >= SEVERITY.error) this.release();
  }

  end(): void {
    if (this.#state === 'due') this.release();
    this.#state = 'ended';
    this.#lines = undefined;
  }

  release(): void {
    if (this.#state === 'ended') return;
    const lines = this.#lines?.all() ?? [];
    this.#state = 'released';
    this.#lines = undefined;
    for (const line of lines) guard(line.pipeline, () => this.#write(line));
  }

  /** Echoes are looked for only now, as the exchange may have hidden more since the call. */
  #write({ record, pipeline, secrets, bound, hasCaller }: Line): void {
    const { fields, msg } = record;
    const trusted = hasCaller ? { ...bound, caller: fields.caller } : bound;
    record.msg = hideEchoesIn(fields, this.#owner, pipeline.constants(secrets), trusted, msg);
    pipeline.writeHeld(record, secrets);
  }
}
