import { isPseudonym, NUMBERED, normalize, percentDecode, pseudonym } from '@logjam/core/command';
import type { Note, Notes } from '../terminal/notes.ts';
import { checked, Refusal } from '../usage/refusal.ts';

const NO_KEY: Note = () => 'the log has pseudonyms. Set LOGJAM_KEY to search those too.';

/** What `logjam pseudonym` prints. */
export function pseudonymOf(values: readonly string[]): string {
  const [value] = values;
  if (value === undefined || values.length > 1)
    throw new Refusal("pseudonym takes one value, as in logjam pseudonym 'Ada Lovelace'.");
  // A flag would leave the key in the shell's history and the list of processes.
  const key = process.env.LOGJAM_KEY;
  if (!key) throw new Refusal('set LOGJAM_KEY to the key that the app gives to redact.personal.');
  return checked(() => pseudonym(value, key));
}

/** A test of a line, without its JSON escapes, for a personal value in any spelling or its pseudonym. */
export function personIn(value: string, notes: Notes): (line: string) => boolean {
  if (isPseudonym(value)) return (line) => line.includes(value);
  const standIn = process.env.LOGJAM_KEY ? pseudonymOf([value]) : undefined;
  const spelling = spellingOf(normalize(value));
  return (line) => {
    if (standIn === undefined && line.includes('hmac:')) notes.count(NO_KEY);
    if (standIn !== undefined && line.includes(standIn)) return true;
    return spelling.test(percentDecode(line).normalize('NFKC'));
  };
}

/** It must stand by itself: `ada@example.com` is not in `nada@example.com`. */
export function spellingOf(normal: string): RegExp {
  const characters = [...normal].map((one) => one.replace(/[\\^$.*+?()[\]{}|/]/, '\\$&'));
  const isNumber = NUMBERED.test(normal) && !/[.:]/.test(normal);
  const source = characters.join(isNumber ? '[ ()./-]{0,3}' : '').replace(/(?<!\[) /g, '[ +]');
  const joiner = normal.includes('@') ? '[.+_-]' : '\\.';
  const word = String.raw`[\p{L}\p{N}]`;
  return new RegExp(`(?<!${word}${joiner}?)${source}(?!\\.?${word})`, 'iu');
}
