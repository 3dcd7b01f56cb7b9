import { lazyPattern } from '../../../support/lazy.ts';
import { hidesText, isSecret, type KeyKind, labelRole } from '../../keys/kinds.ts';
import { NEUTRAL_ENDINGS, PHRASE_ENDINGS } from '../../keys/words.ts';
import { percentDecode } from '../percent.ts';
import { Characters, type Scan, type Span } from '../scan.ts';

/** The key in front of a `=` or `:` in free text. */
export interface PairKey {
  readonly name: string;
  readonly kind: KeyKind;
  readonly start: number;
  readonly isQuoted: boolean;
  readonly separator: string;
  /** Where the separator ends. */
  readonly after: number;
  /** What `c[name]` and `c[value]` share. Empty for a key that stands alone. */
  readonly group: string;
}

// Read backwards from the separator, and only so far, to keep the whole scan linear.
const anyKey = lazyPattern(
  String.raw`(?<=([\p{L}\p{N}_.%$+[\]\\-]{1,80})((?:\\{0,15}["'\x60]|&quot;|&apos;|&#(?:0?3[49]|x2[27]);)\]?|\*{1,2}|\)|<\/(?:strong|b)>|\p{Cc}\[\d{1,2}m)?(\s{0,80}))`,
  'uy',
);
const IN_PLAIN_KEY = new Characters(/[\w.$+-]/);
/** What `anyKey` may take in beside those. */
const IN_OTHER_KEY = new Characters(/[^\0-~]|[%[\\\]]/);
const DOUBLE_QUOTE = new Characters(/"/);
const WORDS_BEFORE = /(?<=((?:[A-Za-z]{1,20} ){1,2}))/y;
const MAX_KEY_LENGTH = 80;

/**
 * The key in front of a separator. Most keys have no word of the tables, and unless `all` are
 * asked for, those may be passed over.
 */
export function keyBefore(
  text: string,
  { start: end, end: after }: Span,
  scan: Scan,
  all: boolean,
): PairKey | undefined {
  const plainEnd = DOUBLE_QUOTE.isAt(text, end - 1) ? end - 1 : end;
  const plainStart = startOfPlainKey(text, plainEnd);
  if (plainStart >= 0 && !all && !scan.secrets.mayHaveKnownWord(text, plainStart, plainEnd))
    return undefined;
  const {
    1: run,
    2: quote = '',
    3: gap = '',
  } = plainStart >= 0
    ? ['', text.slice(plainStart, plainEnd), text.slice(plainEnd, end)]
    : (scan.matchAt(anyKey(), text, end) ?? []);
  if (run === undefined) return undefined;
  // Go and .NET write the `&` of a URL in JSON as an escape.
  const written = run.includes('\\u0026') ? run.slice(run.lastIndexOf('\\u0026') + 6) : run;
  const start = end - gap.length - quote.length - written.length;
  const name = unescapeKey(written);
  let kind = scan.kindOf(name);
  if (!hidesText(kind) && text[start - 1] === ' ' && text.charCodeAt(start - 2) > 64)
    kind = phraseKind(text, start, name, scan) ?? kind;
  const bracket = !hidesText(kind) && name.endsWith(']') ? name.lastIndexOf('[') : 0;
  const inner = bracket > 0 ? scan.kindOf(name.slice(bracket)) : undefined;
  const isMember = inner !== undefined && (inner === 'payload' || labelRole(inner) !== undefined);
  const group = isMember ? name.slice(0, bracket) : '';
  return {
    name,
    kind: isMember ? inner : kind,
    start,
    isQuoted: quote !== '',
    separator: text.slice(end, after),
    after,
    group,
  };
}

/** Where `anyKey` would start, found without its cost, or -1 for all but ASCII with no escapes. */
function startOfPlainKey(text: string, end: number): number {
  const start = IN_PLAIN_KEY.runStart(text, end, end - MAX_KEY_LENGTH);
  const mayGoOn = IN_OTHER_KEY.isAt(text, start - 1);
  return start === end || end - start === MAX_KEY_LENGTH || mayGoOn ? -1 : start;
}

function unescapeKey(written: string): string {
  const key = percentDecode(written);
  if (!key.includes('\\')) return key;
  return key
    .replace(/(?<!\\)\\+u([\da-f]{4})/gi, (_, code: string) =>
      String.fromCharCode(Number.parseInt(code, 16)),
    )
    .replace(/\\[nrt]/g, ' ');
}

/** `API key:` and `date of birth:` are keys of several words; `token refresh:` is not one. */
function phraseKind(text: string, start: number, last: string, scan: Scan): KeyKind | undefined {
  const word = last.toLowerCase();
  const endsInSecret = PHRASE_ENDINGS.has(word) || NEUTRAL_ENDINGS.has(word);
  if (!endsInSecret && !scan.secrets.listsKeys) return undefined;
  const before = scan.matchAt(WORDS_BEFORE, text, start)?.[1];
  if (before === undefined) return undefined;
  const kind = scan.kindOf(before + last);
  return kind === 'listed' || (isSecret(kind) && endsInSecret) ? kind : undefined;
}
