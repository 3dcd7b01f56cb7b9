/**
 * `text.charCodeAt(at)` for a loop, which should also read `text.length` only once. V8 has many kinds
 * of string, and where it has met more than four, it looks up each property afresh: a loop then takes
 * seven times as long. `at` must be inside the text, or every caller is slower from then on.
 */
export function codeAt(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}
