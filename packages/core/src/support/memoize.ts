const MAX_ENTRIES = 1024;
const MAX_KEY_LENGTH = 256;
/** V8 copies a shorter part of a string by itself. */
export const LEAST_SLICE = 13;

interface Entry<Result> {
  readonly key: string;
  readonly result: Result;
}

/** Remembers results by key. Keys come from traffic, so their number and length are bounded. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const entries = new Map<string, Entry<Result>>();
  let last: Entry<Result> | undefined;
  return (key) => {
    // Comparing beats looking up, which must first hash a string that has just come in.
    if (last !== undefined && last.key === key) return last.result;
    let entry = entries.get(key);
    if (entry === undefined) {
      if (key.length > MAX_KEY_LENGTH) return compute(key);
      const copy = detached(key);
      entry = { key: copy, result: compute(copy) };
      if (entries.size >= MAX_ENTRIES) entries.clear();
      entries.set(copy, entry);
    }
    last = entry;
    return entry.result;
  };
}

/** A copy to keep. A slice would keep the whole body that it was cut from alive, and is slow to compare. */
export function detached(text: string): string {
  return text.length < LEAST_SLICE ? text : JSON.parse(JSON.stringify(text));
}
