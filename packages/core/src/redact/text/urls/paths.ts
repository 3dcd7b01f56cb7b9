import { lazy } from '../../../support/lazy.ts';
import { looksGenerated, readsAsWords } from '../../keys/generated.ts';
import { CUES } from '../cues.ts';
import { percentDecode } from '../percent.ts';
import { Characters, type Detector, type Scan, type Span } from '../scan.ts';
import { LINK_STEMS, LINK_WORDS, NO_LINK, SERVICE_URLS } from './links.ts';

// PHP writes a slash in JSON as `\/`.
const SLASH = String.raw`\\{0,7}\/`;
const BEFORE_SEGMENT = new RegExp(SLASH, 'y');
const REST_OF_SEGMENT = /[\w.~%+=:@$!*|-]+/y;
const PUNCTUATION = new Characters(/[.:!]/);
const linkWord = lazy(
  () =>
    new RegExp(
      String.raw`(?:^|\/)(?=[\w.-]{3,60}${SLASH})(?:([\w.-]{0,40}?(?:${LINK_STEMS.join('|')})[\w.-]{0,40})|(${LINK_WORDS.join('|')}))(?=${SLASH})`,
      'gi',
    ),
);
const serviceUrl = lazy(
  () =>
    new RegExp(
      String.raw`\/(?:${SERVICE_URLS.map(([, , url]) => behindFirstSlash(url)).join('|')})`,
      'gi',
    ),
);
const SOURCE_OR_ASSET =
  /\.(?:[cm]?[jt]sx?|css|map|png|jpe?g|gif|svg|webp|woff2?)(?::\d{1,7}){0,2}$/;
const EMAIL = /^[\w.+-]{1,64}(?:@|%40)[a-z\d-]{1,63}\.[a-z.]{2,40}$/i;
const NUMBERED_ID = /^\d{1,19}$/;
/** Behind `hooks`, a UUID or a short name with more path behind it is the id of a record. */
const HOOK_ID = /\\{0,7}\/(?:[\da-f]{8}-[\da-f]{4}-|\w{1,24}\\{0,7}\/[\w[])/y;
const TAKES_CODE = /(?:verify|verification|confirm|otp|2fa|mfa)(?!.*s$)/i;
const linkStem = lazy(() => new RegExp(LINK_STEMS.join('|'), 'i'));
const IN_PATH = new Characters(/[\w.~%@/\\-]/);
/** A parameter's name, which may be left out, and its value. */
const NEXT_PARAMETER =
  /(?:&amp;|\\u0026|[?&])(?:([\w.%[\]-]{1,64})=)?(\[REDACTED\]|[\w.~%+=:@$!*|/-]*)/y;
const DESTINATION = /^(?:https?:\/\/|\/[a-z\d_./-]{0,200}(?:[?#]|$))/;
const MAX_PATH_LENGTH = 160;
/** How many segments behind a word may be its token: `/verify/email/7/…`. */
const REACH = 4;
const [SHORTEST_TOKEN, SHORTEST_IN_DOUBT] = [8, 16];

/** A row as a pattern for what follows a slash, so that the search need only stop at slashes. */
function behindFirstSlash(row: string): string {
  const source = row.replaceAll('.', '\\.').replaceAll('*', '[\\w.@%-]{1,80}');
  const [host, ...path] = source.replace(/\bN\b/g, '\\d{1,20}').split('/');
  return (host ? `(?<=${host}${SLASH})` : '') + path.join(SLASH);
}

/** The generated segments behind a word such as `reset`, in any path. */
export const linkTokens: Detector = (text, scan) => {
  if (!text.includes('/')) return [];
  const spans: Span[] = [];
  // With no cue, only a word at the very start is left to find.
  const searched = scan.cues & CUES.segment ? text : text.slice(0, MAX_PATH_LENGTH);
  for (const match of scan.matchesOf(linkWord(), searched)) {
    const { 0: whole, 1: compound, 2: word = '', index } = match;
    const at = index + whole.length;
    if (at < (spans.at(-1)?.start ?? 0) || (compound && NO_LINK.test(compound))) continue;
    // A word in a host's name says nothing of its paths.
    if (whole.includes('.') && (whole[0] !== '/' || /[/\\]/.test(text.charAt(index - 1)))) continue;
    const name = (compound ?? word).toLowerCase();
    if (name === 'hooks' && scan.matchAt(HOOK_ID, text, at)) continue;
    for (const span of segmentsFrom(scan, text, at, compound ? REACH : 1)) {
      const segment = text.slice(span.start, span.end);
      const isCode =
        segment.length === 6 &&
        NUMBERED_ID.test(segment) &&
        text[span.end] !== '/' &&
        TAKES_CODE.test(name);
      const isToken =
        isGenerated(segment, compound ? SHORTEST_TOKEN : SHORTEST_IN_DOUBT) &&
        !isIdIn(name, segment, text[span.end] === '/');
      if (isCode || isToken || (scan.cut && span.end === text.length)) spans.push(span);
    }
  }
  return spans;
};

/** The generated values in the query of a link such as `/verify?t=…`, whatever they are called. */
export const linkParameters: Detector = (text, scan) => {
  const spans: Span[] = [];
  for (let at = text.indexOf('?'); at >= 0; at = text.indexOf('?', at + 1)) {
    if (!isLinkBefore(text, at)) continue;
    for (let next = scan.matchAt(NEXT_PARAMETER, text, at); next; ) {
      const { 0: whole, 1: name = '', 2: value = '' } = next;
      const end = at + whole.length;
      // In `?abc=`, what looks like a name is a value with base64's padding.
      const isPadded = /^=?$/.test(value) && name.length >= SHORTEST_IN_DOUBT;
      const written = isPadded ? `${name}=${value}` : value;
      const token = percentDecode(written.replace(/[.:!]$/, ''));
      const isToken =
        !name.startsWith('utm_') && !DESTINATION.test(token) && isGenerated(token, SHORTEST_TOKEN);
      if (isToken || (scan.cut && end === text.length && written !== ''))
        spans.push({ start: end - written.length, end: /[.:!]$/.test(written) ? end - 1 : end });
      at = end;
      next = text[at] === '?' ? null : scan.matchAt(NEXT_PARAMETER, text, at);
    }
    at--;
  }
  return spans;
};

/** Whether the path that ends here has a link's word. A plural is a collection, whose query filters it. */
function isLinkBefore(text: string, end: number): boolean {
  const start = IN_PATH.runStart(text, end, end - MAX_PATH_LENGTH);
  const path = text.slice(start, end).replaceAll('\\', '');
  if (!path.includes('/') || !linkStem().test(path)) return false;
  const segments = path.split('/').slice(path.startsWith('//') ? 3 : 0);
  return (
    !/[^s]s$/.test(path) &&
    segments.some((segment) => linkStem().test(segment) && !NO_LINK.test(segment))
  );
}

/** The secret in the URL of a webhook, a bot or a hosted session, and what is generated behind it. */
export const serviceTokens: Detector = (text, scan) => {
  if (!text.includes('/')) return [];
  const spans: Span[] = [];
  for (const { 0: whole, index } of scan.matchesOf(serviceUrl(), text)) {
    const at = index + whole.length;
    for (const span of segmentsFrom(scan, text, at, REACH)) {
      if (span.start === at || isGenerated(text.slice(span.start, span.end), SHORTEST_TOKEN))
        spans.push(span);
    }
  }
  return spans;
};

function segmentsFrom(scan: Scan, text: string, from: number, count: number): Span[] {
  const spans: Span[] = [];
  for (let at = from; spans.length < count; ) {
    const start = scan.endOf(BEFORE_SEGMENT, text, at);
    at = scan.endOf(REST_OF_SEGMENT, text, start);
    if (at === start) break;
    // A full stop or a colon at the end belongs to the sentence.
    const isPunctuated = PUNCTUATION.isAt(text, at - 1) && text[at] !== '/';
    spans.push({ start, end: isPunctuated ? at - 1 : at });
  }
  return spans;
}

function isGenerated(segment: string, shortest: number): boolean {
  if (segment.length < shortest || NUMBERED_ID.test(segment)) return false;
  const hasDot = segment.includes('.');
  if (hasDot && (SOURCE_OR_ASSET.test(segment.slice(-24)) || EMAIL.test(segment))) return false;
  const name = hasDot ? segment.replace(/\.[a-z]{3,4}$/, '') : segment;
  return looksGenerated(name) || (name.length < SHORTEST_IN_DOUBT && !isShortName(name));
}

/** A few letters cannot be told from a word, so it takes a capital or a digit among them. */
function isShortName(name: string): boolean {
  return /^[A-Z]?[a-z_.-]{0,16}(?:\d[\d._-]{0,16})?$/.test(name) || readsAsWords(name);
}

/** An id whose prefix is short for its collection, as in `/invitations/inv_…`, or a check's. */
function isIdIn(collection: string, segment: string, hasMore: boolean): boolean {
  const prefix = /^([a-z]{2,12})_[A-Za-z\d]{8,40}$/.exec(segment)?.[1];
  if (prefix === undefined || !collection.endsWith('s')) return false;
  if (collection.endsWith('verifications') && (hasMore || prefix.startsWith('id'))) return true;
  return prefix.length > 2 && collection.includes(prefix);
}
