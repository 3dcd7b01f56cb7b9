import type { Cursor } from '../../../redact/cursor.ts';

interface Entry {
  readonly name: string;
  parent: Cursor;
  child: Cursor;
}

const SLOTS = 2048;
const MAX_KEY_LENGTH = 64;
const entries: (Entry | undefined)[] = new Array(SLOTS).fill(undefined);

/**
 * `parent.member(key)` for a key with no escapes, given as bytes. Bodies repeat their keys, and
 * making a string of each one would take longer than the rest of the pass.
 */
export function memberAt(parent: Cursor, bytes: Buffer, start: number, end: number): Cursor {
  const length = end - start;
  if (length > MAX_KEY_LENGTH || !parent.isStatic)
    return parent.member(bytes.toString('utf8', start, end));
  let hash = 0;
  for (let at = start; at < end; at++) hash = (Math.imul(hash, 31) + (bytes[at] as number)) | 0;
  const slot = (hash ^ (hash >>> 11)) & (SLOTS - 1);
  const entry = entries[slot];

  if (entry && spells(entry.name, bytes, start, length)) {
    if (entry.parent !== parent) {
      entry.parent = parent;
      entry.child = parent.member(entry.name);
    }
    return entry.child;
  }
  const name = bytes.toString('utf8', start, end);
  const child = parent.member(name);
  // Only an ASCII name can be compared with bytes, letter by letter.
  if (name.length === length) entries[slot] = { name, parent, child };
  return child;
}

function spells(name: string, bytes: Buffer, start: number, length: number): boolean {
  if (name.length !== length) return false;
  for (let index = 0; index < length; index++) {
    if (name.charCodeAt(index) !== bytes[start + index]) return false;
  }
  return true;
}
