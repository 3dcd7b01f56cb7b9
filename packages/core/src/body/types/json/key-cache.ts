import type { Cursor } from '../../../redact/engine/cursor.ts';
import type { Key, Redaction } from '../../../redact/redaction.ts';
import type { Secrets } from '../../../redact/secrets.ts';
import type { Role } from '../../../redact/siblings/roles.ts';
import { detached } from '../../../support/memoize.ts';
import { type Phrase, phraseOf, type Tokens } from './tokens.ts';

/** A key whose own text holds no secret, under these `secrets`. */
interface KnownKey extends Key {
  /** Its kind took more than a glance, and so is paid for in each redaction. */
  readonly isCostly: boolean;
  readonly secrets: Secrets;
  /** With its quotes and the colon. */
  readonly phrase: Phrase;
  /** The last walk that has paid for it. */
  paidBy: number;
  /** The last step that was taken with this key. */
  parent: Cursor | undefined;
  child: Cursor | undefined;
  /** That parent, if the key is not costly and a value with no cue stays as it is under it. */
  plainUnder: Cursor | undefined;
  /** The key that followed it last time. */
  next: KnownKey | undefined;
}

const MAX_KEYS = 2048;
const [MIN_KEY_LENGTH, MAX_KEY_LENGTH] = [4, 64];
/** Adding a key is slow, so a body of new keys adds only one for every twenty misses. */
const MISSES_PER_KEY = 20;
const MAX_CREDIT = 200 * MISSES_PER_KEY;
let credit = MAX_CREDIT;
let walks = 0;
const keysByHash = new Map<number, KnownKey>();

const fits = (length: number): boolean => length >= MIN_KEY_LENGTH && length <= MAX_KEY_LENGTH;

/**
 * Bodies repeat their keys, mostly in the same order, and making a string of each would take longer
 * than the rest of the pass. So keys are remembered as bytes, each with a guess at the next. A guess
 * is always compared with the input, byte by byte.
 */
export class KeyCache {
  /** The role of the key that was read last. */
  role: Role | undefined;
  last: KnownKey | undefined;
  #hash = 0;
  readonly #serial = ++walks;
  readonly #redaction: Redaction;

  constructor(redaction: Redaction) {
    this.#redaction = redaction;
  }

  /** Passes the next key and its colon if they are the expected ones, and gives their cursor. */
  passExpected(tokens: Tokens, parent: Cursor): Cursor | undefined {
    const key = this.last?.next;
    const isNext = key?.secrets === this.#redaction.secrets && tokens.passIfNext(key.phrase);
    return isNext ? this.#step(key, parent) : undefined;
  }

  /** The cursor for the key that was just passed, from `start` in the input, if it is a known one. */
  find(tokens: Tokens, start: number, parent: Cursor): Cursor | undefined {
    if (!fits(tokens.at - start)) return undefined;
    this.#hash = tokens.hashFrom(start);
    const key = keysByHash.get(this.#hash);
    const isAlike =
      key?.secrets === this.#redaction.secrets && key.phrase.length === tokens.at - start;
    if (!isAlike || !tokens.hasAt(start, key.phrase)) return undefined;
    if (this.last) this.last.next = key;
    return this.#step(key, parent);
  }

  /** Whether to `learn` the key that `find` has just missed. */
  mayLearn({ at }: Tokens, start: number): boolean {
    if (credit < MAX_CREDIT) credit++;
    return credit >= MISSES_PER_KEY && fits(at - start);
  }

  learn({ input, at }: Tokens, start: number, named: Key, isCostly: boolean): void {
    const { name, kind, role, personal } = named;
    const { secrets } = this.#redaction;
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
      isCostly,
      role,
      personal,
      secrets,
      phrase,
      paidBy: this.#serial,
      parent: undefined,
      child: undefined,
      plainUnder: undefined,
      next: undefined,
    };
    keysByHash.set(this.#hash, key);
    if (this.last) this.last.next = key;
    this.last = key;
  }

  #step(key: KnownKey, parent: Cursor): Cursor {
    this.last = key;
    this.role = key.role;
    // The budget must end in the same place, whatever this cache holds.
    if (key.isCostly && key.paidBy !== this.#serial) {
      this.#redaction.key(key.name);
      key.paidBy = this.#serial;
    }
    if (key.parent === parent) return key.child as Cursor;
    const child = parent.member(key);
    if (parent.isStatic) {
      key.parent = parent;
      key.child = child;
      key.plainUnder = !key.isCostly && !child.scalarAction ? parent : undefined;
    }
    return child;
  }
}
