import { isUtf8 } from 'node:buffer';
import { types } from 'node:util';

/** A built-in type that keeps its content out of reach, and so is redacted as a text. */
export interface AsText {
  readonly text: string;
  /** Makes a value of that type again. It may throw if the redacted text is no longer one. */
  restore(shown: string): unknown;
}

export function asText(value: object): AsText | undefined {
  if (types.isDate(value)) {
    const time = value.getTime();
    return unlessChanged(value.toJSON() ?? 'Invalid Date', () => new Date(time));
  }
  if (types.isRegExp(value)) return unlessChanged(String(value), () => structuredClone(value));
  if (value instanceof URL) return { text: value.href, restore: (shown) => new URL(shown) };
  if (value instanceof URLSearchParams)
    return { text: String(value), restore: (shown) => new URLSearchParams(shown) };
  if (types.isUint8Array(value)) return bytesAsText(value);
  if (types.isArrayBuffer(value)) return bytesAsText(new Uint8Array(value), ({ buffer }) => buffer);
  if (!types.isTypedArray(value)) return undefined;
  // Wider items are numbers, and hold no text to search.
  return unlessChanged(`[${value.length} numbers]`, () => value.slice());
}

function unlessChanged(text: string, copy: () => unknown): AsText {
  return { text, restore: (shown) => (shown === text ? copy() : shown) };
}

function bytesAsText(given: Uint8Array, wrap = (bytes: Uint8Array): unknown => bytes): AsText {
  const bytes = Buffer.from(given.buffer, given.byteOffset, given.byteLength);
  // Latin-1 gives every byte back as it was.
  const encoding = isUtf8(bytes) ? 'utf8' : 'latin1';
  return {
    text: bytes.toString(encoding),
    restore(shown) {
      const copy = Buffer.from(shown, encoding);
      return Buffer.isBuffer(given) ? copy : wrap(new Uint8Array(copy));
    },
  };
}
