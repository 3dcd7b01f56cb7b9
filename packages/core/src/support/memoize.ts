const MAX_ENTRIES = 1024;
const MAX_KEY_LENGTH = 256;

/** Remembers results by key. Keys come from traffic, so their number and length are bounded. */
export function memoize<Result>(compute: (key: string) => Result): (key: string) => Result {
  const results = new Map<string, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    if (key.length > MAX_KEY_LENGTH) return compute(key);
    const copy = detached(key);
    const result = compute(copy);
    if (results.size >= MAX_ENTRIES) results.clear();
    results.set(copy, result);
    return result;
  };
}

/** A copy to keep. A slice would keep the whole body that it was cut from alive, and is slow to compare. */
export function detached(text: string): string {
  return JSON.parse(JSON.stringify(text));
}
