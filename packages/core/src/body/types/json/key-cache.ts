import type { Cursor } from '../../../redact/cursor.ts';
import { MIN_PHRASE_LENGTH, type Phrase, phraseOf } from './phrase.ts';
import type { Tokens } from './tokens.ts';

interface Key {
  readonly name: string;
  /** With its quotes and the colon. */
  readonly bytes: Uint8Array;
  readonly phrase: Phrase;
  /** The last step that was taken with this key. */
  parent: Cursor;
  child: Cursor;
  /** The key that followed it last time. */
  next: Key | undefined;
}

const MAX_KEYS = 2048;
const MAX_KEY_LENGTH = 64;
const keysByHash = new Map<number, Key>();

/**
 * Bodies repeat their keys, mostly in the same order, and making a string of each would take longer
 * than the rest of the pass. So keys are remembered as bytes, each with a guess at the next. A guess
 * is always compared with the input, byte by byte.
 */
export class KeyCache {
  private last: Key | undefined;

  /** Copies the next key and its colon if they are the expected ones, and gives their cursor. */
  copyExpected(tokens: Tokens, parent: Cursor): Cursor | undefined {
    const key = this.last?.next;
    // Whether a key is fit to show depends on the secrets that it was checked under.
    const isUsable = key && parent.isStatic && key.parent.secrets === parent.secrets;
    return isUsable && tokens.copyIfNext(key.phrase) ? this.step(key, parent) : undefined;
  }

  /** The cursor for the key that was copied from `start` on. It must have no escapes and no secret. */
  learn({ output, size }: Tokens, start: number, parent: Cursor): Cursor {
    const readName = (): string => output.toString('utf8', start + 1, size - 2);
    const isKept = size - start >= MIN_PHRASE_LENGTH && size - start <= MAX_KEY_LENGTH;
    if (!isKept || !parent.isStatic) return parent.member(readName());
    let hash = 0;
    for (let at = start; at < size; at++)
      hash = (Math.imul(hash, 31) + (output[at] as number)) & 0x3fffffff;

    let key = keysByHash.get(hash);
    if (
      key?.bytes.length !== size - start ||
      key.bytes.some((byte, at) => byte !== output[start + at])
    ) {
      const name = readName();
      const bytes = new Uint8Array(output.subarray(start, size));
      // Guesses would otherwise chain the forgotten keys together, without bound.
      if (key) key.next = undefined;
      if (keysByHash.size >= MAX_KEYS) forgetKeys();
      key = {
        name,
        bytes,
        phrase: phraseOf(output.subarray(start, size)),
        parent,
        child: parent.member(name),
        next: undefined,
      };
      keysByHash.set(hash, key);
    }
    if (this.last) this.last.next = key;
    return this.step(key, parent);
  }

  private step(key: Key, parent: Cursor): Cursor {
    this.last = key;
    if (key.parent !== parent) {
      key.parent = parent;
      key.child = parent.member(key.name);
    }
    return key.child;
  }
}

function forgetKeys(): void {
  for (const key of keysByHash.values()) key.next = undefined;
  keysByHash.clear();
}
