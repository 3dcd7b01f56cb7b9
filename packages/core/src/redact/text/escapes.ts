import { placesBefore, unescapeOnce } from '../echoes/escapes.ts';
import { REDACTED, STAND_IN } from '../markers.ts';
import type { Detector } from './scan.ts';

/** The escapes that can keep a secret from the other detectors. Those know an escaped quote. */
const CONCEALING =
  /&(?:amp;){0,3}(?:lt|#0{0,2}(?:60|47|9|10)|#x0{0,2}(?:3c|2f|9|a));|&amp;(?:amp;){0,2}(?:quot|#)|\\(?:[nrt]|u00(?:3c|2f|22|27))/i;
const ESCAPE =
  /&(?:lt|gt|amp|quot|apos|#\d{1,4}|#[xX][\da-fA-F]{1,4});|\\(?:[nrt"\\]|u00[2-7][\da-fA-F])/g;

/** Looks inside text that is escaped for markup or for JSON: `&lt;password&gt;`, `password:\n  …`. */
export const escapedText: Detector = (text, scan) => {
  if (!(text.includes('&') || text.includes('\\')) || !CONCEALING.test(text)) return [];
  const decoded = unescapeOnce(text, ESCAPE);
  const filtered = decoded === text ? decoded : scan.filterDecoded(decoded, scan.cut);
  if (filtered === decoded) return [];
  // Whichever place a part that stays is found at, it says the same. All between is hidden.
  const bounds = [0];
  const standIns: string[] = [];
  let from = 0;
  const pieces = filtered.split(STAND_IN);
  for (let index = 0; index < pieces.length; index += 2) {
    const part = pieces[index] as string;
    const isLast = index === pieces.length - 1 && decoded.endsWith(part);
    const at = decoded.indexOf(part, isLast ? Math.max(decoded.length - part.length, from) : from);
    if (at < 0) continue;
    from = at + part.length;
    bounds.push(at, from);
    standIns.push(pieces[index - 1] ?? REDACTED);
  }
  const written = placesBefore(text, [...bounds, decoded.length], ESCAPE);
  return Array.from({ length: written.length / 2 }, (_, gap) => ({
    start: written[2 * gap] as number,
    end: written[2 * gap + 1] as number,
    shown: standIns[gap] ?? REDACTED,
  }));
};
