import { GRAPHQL_TYPE } from '../text/pairs/pairs.ts';
import { quotedValue } from '../text/pairs/value.ts';
import { percentDecode } from '../text/percent.ts';
import { type Detector, type Scan, type Span, spanOf } from '../text/scan.ts';
import { personalKey, type Rows } from './keys.ts';
import { type PersonalData, rowFor } from './personal.ts';
import { canonicalIpv6 } from './pseudonym.ts';
import type { PersonalKind } from './table.ts';

/** A value that is personal by its look alone. `find` may turn a match down, or correct its bounds. */
interface Format {
  readonly kind: PersonalKind;
  readonly pattern: RegExp;
  find(match: RegExpExecArray, scan: Scan): Span | false;
}

/** The key in front of a separator, and up to two words in front of that: `date of birth:`. */
const KEY = /(?<=((?:[A-Za-z]{1,20} ){0,2})(\/?)([\w.%[\]-]{1,80})\\{0,4}["')]? ?)/y;
const SEPARATOR = /=>? ?|:(?!\/\/) ?|>/g;
/** In a form's field, or in an object that is written as text, this names the `value`. */
const LABEL = /(?<=name\\?["']?[=:] ?\\?["']([\w.[\]-]{1,80})\\?["'][^<>{}]{0,120})/iy;
/** A word, and those behind it that start with a capital or a digit and are no keys. */
const BARE_VALUE =
  /(?:(?<=\)=)\()?([^\s,;&"<>{}]{1,200}(?: [^\0-')-/:-@[-\x7f][^\s,;&"<>{}=:]{0,40}(?![^\s,;&"<>{}])){0,8})/y;
const [VARIABLE, AFTER_VARIABLE] = [/(?<=: ?)\$[A-Za-z_]/y, /(?<=\$\w{1,80}):/y];
const KEY_OF_ADDRESS = /(?<=([\w.-]{1,40})\\?"?[ =:>]{1,2}\\?"?)/y;
/** Private, local and multicast addresses, and whole networks. */
const MACHINE = /^(?:0|10|127|169\.254|172\.(?:1[6-9]|2\d|3[01])|192\.168|22[4-9]|2[3-5]\d)\.|\.0$/;
const EXTENSION = /\.(?:png|jpe?g|gif|svg|webp|avif|[cm]?js|css|json|tgz)$/i;
/** What stands around a login to a server: `ssh://ann@host`, `ann@host:team/repo`. */
const [BEFORE_LOGIN, AFTER_LOGIN] = [/(?<=\/\/)/y, /:[\w.~-]{0,40}\//y];

const FORMATS: readonly Format[] = [
  {
    kind: 'email',
    pattern:
      /@(?<=([\w\u00c0-\u1fff][\w.%+'\u00c0-\u1fff-]{0,63})@)(?:[a-z\d\u00c0-\u1fff-]{1,63}\.){1,8}[a-z\u00c0-\u1fff]{2,24}/gi,
    find({ 0: rest, 1: local = '', index, input }, scan) {
      // Without its extension, nothing is left of the domain in `logo@2x.png`.
      const domain = rest.replace(EXTENSION, '');
      const [start, end] = [index - local.length, index + domain.length];
      const isLogin =
        local === 'git' ||
        scan.standsAt(BEFORE_LOGIN, input, start) ||
        scan.standsAt(AFTER_LOGIN, input, end);
      return !isLogin && /\.\D{2}/.test(domain) && { start, end };
    },
  },
  // The name in `Ada Lovelace <ada@example.com>`.
  {
    kind: 'name',
    pattern:
      / <(?=[^\s<>@]{1,64}@)(?<=(?:"([^"]{1,80})"|((?:[A-Z\u00c0-\uffff][\w'.\u00c0-\uffff-]{0,30} (?:[a-z]{2,3} )?){0,3}[A-Z\u00c0-\uffff][\w'.\u00c0-\uffff-]{1,30})) <)/g,
    find({ 1: quoted, 2: name = quoted ?? '', index }) {
      const end = quoted ? index - 1 : index;
      return { start: end - name.length, end };
    },
  },
  {
    kind: 'phone',
    pattern: /(?<![\w+])\+[1-9](?:[ .()-]{0,2}\d){7,14}(?!\d)/g,
    find: (match) => !/^\+\d+\.\d{1,8}$/.test(match[0]) && spanOf(match),
  },
  {
    kind: 'bank_account',
    pattern: /\b[A-Z]{2}\d\d(?: ?[A-Z\d]{4}){2,7}(?: ?[A-Z\d]{1,3})?\b/g,
    find({ 0: written, index }) {
      // The last group may be the next word.
      const iban = [written, written.replace(/ \w{1,4}$/, '')].find(isIban);
      return iban !== undefined && { start: index, end: index + iban.length };
    },
  },
  // Not a URL's host, nor a version as in `Chrome/120.0.6.71` or `lib-1.2.3.4`.
  {
    kind: 'ip',
    pattern:
      /(?<![\w.])\d(?<!(?:\/\/|[A-Za-z]-|(?:^|[ (])[\w.-]{1,40}\/)\d)\d{0,2}(?:\.\d{1,3}){3}(?!\w|\.\w)/g,
    find(match, scan) {
      const isAddress = match[0].split('.').every((part) => Number(part) < 256);
      return isAddress && !MACHINE.test(match[0]) && unlessMachine(match, scan);
    },
  },
  {
    kind: 'ip',
    pattern: /(?<![\w.]|\/\/\[)[23][\da-f]{3}(?::[\da-f]{0,4}){2,7}(?<![^:]:)(?!\w)/gi,
    find: (match, scan) => canonicalIpv6(match[0]) !== undefined && unlessMachine(match, scan),
  },
];

/** The detectors of emails, international phone numbers, IBANs and public IP addresses. */
export function personalValues(personal: PersonalData): Detector[] {
  return FORMATS.filter(({ kind }) => personal.hides(kind)).map(
    ({ kind, pattern, find }) =>
      (text, scan) =>
        scan.findSpans(text, pattern, (match) => {
          const span = find(match, scan);
          if (!span) return false;
          const value = text.slice(span.start, span.end);
          const shown = personal.standIn(value, kind, scan.searcher);
          // A neighbour may yet show that an address is a machine's.
          if (kind !== 'ip') scan.searcher.hidden?.addPersonal(value, shown);
          return { ...span, shown };
        }),
  );
}

/** Finds the values of personal keys in free text: `first_name=Ada`, `<dob>1815-12-10</dob>`. */
export function personalPairs(personal: PersonalData): Detector {
  return (text, scan) =>
    scan.findSpans(text, SEPARATOR, ({ 0: separator, index }) => {
      const rows = rowsBefore(text, index, scan, personal);
      if (rows === 0) return false;
      const at = index + separator.length;
      // `$phone: String` and `phone: $phone` are GraphQL's words, and hold no value.
      const type =
        scan.standsAt(AFTER_VARIABLE, text, index) && scan.matchAt(GRAPHQL_TYPE, text, at);
      if ((type && !type[1]) || scan.standsAt(VARIABLE, text, at)) return false;
      const span = valueAt(text, at + (type ? type[0].length : 0), scan);
      const written = text.slice(span.start, span.end);
      const value = percentDecode(written.replace(/(?<=.)\+(?![^@]{0,64}@)/g, ' '));
      const shown = personal.filter(rows, value, false, scan.searcher);
      return shown !== undefined && shown !== value && { ...span, shown };
    });
}

function rowsBefore(text: string, at: number, scan: Scan, personal: PersonalData): Rows {
  const { 1: words = '', 2: slash, 3: key } = scan.matchAt(KEY, text, at) ?? [];
  if (key === undefined || (slash && text[at] === '>')) return 0;
  const name = key === 'value' ? (scan.matchAt(LABEL, text, at)?.[1] ?? key) : percentDecode(key);
  return personal.rowsOf(name) | (words ? personal.rowsOf(words + name) : 0);
}

function valueAt(text: string, at: number, scan: Scan): Span {
  const quoted = quotedValue(scan, text, at);
  if (quoted) return quoted;
  const { 0: whole = '', 1: value = '' } = scan.matchAt(BARE_VALUE, text, at) ?? [];
  const start = at + whole.length - value.length;
  const bare = value.includes('[') ? value : value.replace(/[.)'\]]{1,4}$/, '');
  return { start, end: start + bare.length };
}

function unlessMachine(match: RegExpExecArray, scan: Scan): Span | false {
  const key = scan.matchAt(KEY_OF_ADDRESS, match.input, match.index)?.[1] ?? '';
  const row = rowFor(personalKey(key)?.rows ?? 0, match[0]);
  return (!row || row.kind !== undefined) && spanOf(match);
}

/** By its check digits (ISO 13616). */
function isIban(written: string): boolean {
  const compact = written.replaceAll(' ', '');
  let rest = 0;
  for (const character of compact.slice(4) + compact.slice(0, 4)) {
    const value = Number.parseInt(character, 36);
    rest = (rest * (value > 9 ? 100 : 10) + value) % 97;
  }
  return compact.length >= 15 && rest === 1;
}
