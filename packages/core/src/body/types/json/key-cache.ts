import { spend, unitsSpent } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import type { KeyKind } from '../../../redact/keys/kinds.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { detached } from '../../../support/memoize.ts';
import type { Embedder } from '../../syntax.ts';
import { showsPlain } from '../leaf.ts';
import { type Phrase, phraseOf, type Tokens } from './tokens.ts';

/** A key that holds no secret, as far as `secrets` can tell. */
interface Key {
  readonly name: string;
  readonly kind: KeyKind;
  /** Its kind took more than a glance. */
  readonly isTelling: boolean;
  readonly role: Role | undefined;
  readonly secrets: Secrets;
  /** With its quotes and the colon. */
  readonly phrase: Phrase;
  /** What it cost to read. It costs that each time, so that units do not depend on this cache. */
  readonly units: number;
  /** The last walk that has paid for that. */
  paidBy: number;
  /** The last step that was taken with this key. */
  parent: Cursor | undefined;
  child: Cursor | undefined;
  stepUnits: number;
  /** That parent, if the key is no telling one, and a plain value stays as it is under it. */
  plainUnder: Cursor | undefined;
  /** The key that followed it last time. */
  next: Key | undefined;
}

type Reading = Pick<Key, 'name' | 'kind' | 'isTelling' | 'secrets' | 'units'>;

const MAX_KEYS = 2048;
const [MIN_KEY_LENGTH, MAX_KEY_LENGTH] = [4, 64];
/** Learning is not paid for, so it is rationed: twenty misses earn one more key. */
const MISSES_PER_KEY = 20;
const MAX_CREDIT = 200 * MISSES_PER_KEY;
let credit = MAX_CREDIT;
let walks = 0;
const keysByHash = new Map<number, Key>();

const fits = (length: number): boolean => length >= MIN_KEY_LENGTH && length <= MAX_KEY_LENGTH;

/**
 * Bodies repeat their keys, mostly in the same order, and making a string of each would take longer
 * than the rest of the pass. So keys are remembered as bytes, each with a guess at the next. A guess
 * is always compared with the input, byte by byte.
 */
export class KeyCache {
  /** The role of the key that was read last. */
  role: Role | undefined;
  last: Key | undefined;
  #hash = 0;
  readonly #serial = ++walks;
  readonly #embedder: Embedder;

  constructor(embedder: Embedder) {
    this.#embedder = embedder;
  }

  /** Passes the next key and its colon if they are the expected ones, and gives their cursor. */
  passExpected(tokens: Tokens, parent: Cursor): Cursor | undefined {
    const key = this.last?.next;
    const isNext = key?.secrets === parent.secrets && tokens.passIfNext(key.phrase);
    return isNext ? this.#step(key, parent) : undefined;
  }

  /** The cursor for the key that was just passed, from `start` in the input, if it is a known one. */
  find(tokens: Tokens, start: number, parent: Cursor): Cursor | undefined {
    if (!fits(tokens.at - start)) return undefined;
    this.#hash = tokens.hashFrom(start);
    const key = keysByHash.get(this.#hash);
    const isAlike = key?.secrets === parent.secrets && key.phrase.length === tokens.at - start;
    if (!isAlike || !tokens.hasAt(start, key.phrase)) return undefined;
    if (this.last) this.last.next = key;
    return this.#step(key, parent);
  }

  /** Whether to `learn` the key that `find` has just missed. */
  mayLearn({ at }: Tokens, start: number): boolean {
    if (credit < MAX_CREDIT) credit++;
    return credit >= MISSES_PER_KEY && fits(at - start);
  }

  learn({ input, at }: Tokens, start: number, reading: Reading): void {
    const { name, kind, isTelling, secrets, units } = reading;
    credit -= MISSES_PER_KEY;
    // Guesses would otherwise chain the forgotten keys together, without bound.
    const isFull = keysByHash.size >= MAX_KEYS;
    for (const old of isFull ? keysByHash.values() : [keysByHash.get(this.#hash)])
      if (old) old.next = undefined;
    if (isFull) keysByHash.clear();
    const phrase = phraseOf(input, start, at);
    const key = {
      name: detached(name),
      kind,
      isTelling,
      role: this.role,
      secrets,
      phrase,
      units,
      paidBy: this.#serial,
      parent: undefined,
      child: undefined,
      stepUnits: 0,
      plainUnder: undefined,
      next: undefined,
    };
    keysByHash.set(this.#hash, key);
    if (this.last) this.last.next = key;
    this.last = key;
  }

  #step(key: Key, parent: Cursor): Cursor {
    this.last = key;
    this.role = key.role;
    // The first use of a telling key in each body is paid for there.
    if (key.isTelling && key.paidBy !== this.#serial) {
      this.#embedder.kindOfRecurring(key.name);
      key.paidBy = this.#serial;
    }
    if (key.parent === parent) {
      spend(key.units + key.stepUnits);
      return key.child as Cursor;
    }
    spend(key.units);
    const before = unitsSpent();
    const child = parent.member(key.name, key.kind);
    if (parent.isStatic) {
      key.parent = parent;
      key.child = child;
      key.stepUnits = unitsSpent() - before;
      key.plainUnder = !key.isTelling && showsPlain(child) ? parent : undefined;
    }
    return child;
  }
}
