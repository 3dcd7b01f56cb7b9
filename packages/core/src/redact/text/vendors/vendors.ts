import { codeAt } from '../../keys/code-at.ts';
import { isPublic, readsAsWords } from '../../keys/generated.ts';
import { vendorPrefixEnds } from '../cues.ts';
import type { Detector, Scan, Span } from '../scan.ts';
import { type VendorFormat, vendorFormats } from './formats.ts';

/** A format, ready to be tried at the end of one of its prefixes. */
interface Reader {
  readonly prefix: string;
  readonly body: RegExp;
  readonly lead: RegExp | undefined;
  /** Its prefix is a common word, so it may not be part of a longer name, as in `pk_live_…`. */
  readonly isWholeWord: boolean;
}

/** What a cut may have left of a body that is too short to match yet. */
const UNFINISHED = /[\w$,.!~+/=-]{1,100}$/y;
const UNBROKEN = /^(?:[a-z\d]+|[A-Z\d]+)$/;

const readers = new Map<number, Reader[]>();

/** The readers of the prefixes that end in the two characters before `end`, the longest first. */
function readersAt(text: string, end: number): readonly Reader[] {
  const pair = (codeAt(text, end - 2) << 16) | codeAt(text, end - 1);
  const known = readers.get(pair);
  if (known) return known;
  const ending = text.slice(end - 2, end);
  const made = vendorFormats()
    .flatMap((format) =>
      format.prefixes.filter((one) => one.endsWith(ending)).map((one) => readerOf(format, one)),
    )
    .sort((a, b) => b.prefix.length - a.prefix.length);
  readers.set(pair, made);
  return made;
}

function readerOf({ body, lead }: VendorFormat, prefix: string): Reader {
  const isWholeWord = !body.source.endsWith(',}');
  return {
    prefix,
    body: new RegExp(body.source + (isWholeWord ? String.raw`(?![\w-])` : ''), 'y'),
    lead: lead && new RegExp(`(?<=(${lead.source}))`, 'y'),
    isWholeWord,
  };
}

/** The API keys, tokens and password hashes that `vendorFormats` describes. */
export const vendorCredentials: Detector = (text, scan) => {
  const spans: Span[] = [];
  for (const end of vendorPrefixEnds(text)) {
    if (end <= (spans.at(-1)?.end ?? 0)) continue;
    let span: Span | undefined;
    for (const reader of readersAt(text, end)) {
      if (standsBefore(reader.prefix, text, end)) span ??= read(scan, reader, text, end, scan.cut);
    }
    if (span) spans.push(span);
  }
  return spans;
};

/** `text.endsWith(prefix, end)`, at a fraction of its cost. */
function standsBefore(prefix: string, text: string, end: number): boolean {
  const { length } = prefix;
  let same = 0;
  while (
    same < length &&
    same < end &&
    codeAt(text, end - same - 1) === codeAt(prefix, length - same - 1)
  )
    same++;
  return same === length;
}

function read(
  scan: Scan,
  reader: Reader,
  text: string,
  bodyAt: number,
  cut: boolean,
): Span | undefined {
  const at = bodyAt - reader.prefix.length;
  const lead = reader.lead ? scan.matchAt(reader.lead, text, at)?.[1] : '';
  if (lead === undefined) return undefined;
  const start = at - lead.length;
  const isInName = text[start - 1] === '_' || text[start - 1] === '-';
  if (reader.isWholeWord && lead === '' && isInName) return undefined;
  if (cut && scan.matchAt(UNFINISHED, text, bodyAt)) return { start, end: text.length };

  const body = scan.matchAt(reader.body, text, bodyAt)?.[0];
  if (body === undefined) return undefined;
  // A full stop at its end belongs to the sentence, except in a hash.
  const end = bodyAt + body.length - (body.endsWith('.') && text[at] !== '$' ? 1 : 0);
  const isHarmless = isPublic(text.slice(start, end)) || (lead === '' && isName(body));
  return isHarmless ? undefined : { start, end };
}

/** `sk-learn-for-beginners` and `npm_config_registry` only start as keys do. */
function isName(body: string): boolean {
  return body.length <= 80 && !UNBROKEN.test(body) && readsAsWords(body);
}
