import { codeAt } from './code-at.ts';

/** Whether a key has three digits in a row. It then holds an id, and is not worth remembering. */
export function hasId(key: string): boolean {
  return /\d{3}/.test(key);
}

/** Where the run of digits, of capitals, or the word in any other case ends that starts at `start`. */
export function endOfWord(text: string, start: number, limit: number): number {
  const digits = endOfRun(text, start, limit, 0x30, 0x39);
  if (digits > start) return digits;
  const capitals = endOfRun(text, start, limit, 0x41, 0x5a);
  const end = endOfRun(text, capitals, limit, 0x61, 0x7a);
  // In `XMLParser`, the last capital starts the next word.
  return capitals - start > 1 && end > capitals ? capitals - 1 : end;
}

function endOfRun(text: string, start: number, limit: number, first: number, last: number): number {
  let end = start;
  for (; end < limit; end++) {
    const code = codeAt(text, end);
    if (code < first || code > last) break;
  }
  return end;
}
