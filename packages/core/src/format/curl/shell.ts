import { lazyPattern } from '../../support/lazy.ts';

const BARE = /^[\w%+,./:@-]+$/;
/** What would break the line, or be obeyed by a terminal. */
const unprintable = lazyPattern(String.raw`[\p{Cc}\p{Cs}\u2028-\u202e\u2066-\u2069]`, 'u');
/** With `!`, which an interactive shell expands inside `"$(…)"`. */
const NOT_FOR_PRINTF = /[^ "-&(-[\]-~]/g;
const SHORT_FORMS: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\' };

export function isPrintable(text: string): boolean {
  return !unprintable().test(text);
}

/** Text as one word of a POSIX shell, on one line. Node reads a header's bytes as `latin1`. */
export function shellWord(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): string {
  if (BARE.test(text)) return text;
  const isLiteral = isPrintable(text) && (encoding === 'utf8' || !/[^ -~]/.test(text));
  return isLiteral ? `'${text.replaceAll("'", "'\\''")}'` : `"$(${printf(text, encoding)})"`;
}

/** A command that prints exactly this text. `$'…'` would be shorter, but not every `sh` has it. */
export function printf(text: string, encoding: 'utf8' | 'latin1' = 'utf8'): string {
  const escaped = Buffer.from(text, encoding)
    .toString('latin1')
    .replace(
      NOT_FOR_PRINTF,
      (byte) => SHORT_FORMS[byte] ?? `\\0${byte.charCodeAt(0).toString(8).padStart(3, '0')}`,
    );
  return `printf %b '${escaped}'`;
}
