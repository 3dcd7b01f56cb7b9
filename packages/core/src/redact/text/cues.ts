import { codeAt } from '../keys/code-at.ts';
import { CueAutomaton, type Cues, LAST_SYMBOL } from './cue-automaton.ts';
import { matchAt } from './scan.ts';
import { linkCues, serviceCues } from './urls/links.ts';
import { vendorFormats } from './vendors/formats.ts';

/*
 * A pre-check that spares most text the value patterns: every default pattern needs one of these
 * cues, and the kinds of those that a text has say which detectors need read it. A text that has one
 * needlessly is only slower to pass.
 */

const WORD_START = String.raw`[^A-Za-z\d]`;
/** One character that is not ASCII, or each of its bytes. */
const OTHER = '\x7f';

const anyCase = (word: string): string =>
  word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);

const [CUE, SLASH] = [1, 2];
const [BACKSLASH, BRACKET, SPACE, SEMICOLON] = [0x5c, 0x5b, 0x20, 0x3b];
/** What follows the escape character, or a spelling of it, in a terminal's colour code. */
const COLOUR = /(?<=[^ -~]|1[bB]|33|\\e)\[[\d;]{0,24}[mK]/y;
const IS_URL_PUNCTUATION = new Uint8Array(128).map(
  (_, code) => +'&=%'.includes(String.fromCharCode(code)),
);

export const CUES = {
  withSlash: 1 << 2,
  /** It counts as a cue only where personal data is hidden. */
  personal: 1 << 3,
  vendor: 1 << 4,
  pair: 1 << 5,
  list: 1 << 6,
  tag: 1 << 7,
  percent: 1 << 8,
  escape: 1 << 9,
  backslash: 1 << 10,
  login: 1 << 11,
  link: 1 << 12,
  service: 1 << 13,
  code: 1 << 14,
  scheme: 1 << 15,
  encodedJson: 1 << 16,
  dashes: 1 << 17,
  kubernetes: 1 << 18,
  card: 1 << 19,
  /** A link's word where a segment of a path may go on, or end. */
  segment: 1 << 20,
  command: 1 << 21,
  /** No cue has it: it stands for a text that was cut, and so may have lost any of them. */
  cut: 1 << 22,
} as const;

const SLASH_AND_MORE = SLASH | CUES.withSlash;

/** The first groups of a card number. */
function cardCues(): string[] {
  const gaps = ['[ .-]', OTHER, `${OTHER}{2}`, `${OTHER}{3}`];
  return [
    String.raw`\d{9}`,
    String.raw`[ .-]\d{6}[ .-]\d`,
    ...gaps.map((gap) => `${gap}\\d{4}[\\d .${OTHER}-][\\d${OTHER}]{2}`),
  ].map((rest) => `${WORD_START}[2-6]\\d{3}${rest}`);
}

const vendorCues = (): string[] =>
  vendorFormats().flatMap(({ prefixes, lead }) =>
    prefixes.map((prefix) => (lead ? prefix : WORD_START + prefix)),
  );

const listCues = (): Cues => [
  [CUE, [String.raw`[=%<&\\]`]],
  // Any colon but those of `10:30` and `https://`.
  [CUE, String.raw`:[^\d/] \D:\d \D\d:\d :/[^/]`.split(' ')],
  // `['password', …]`.
  [CUE, [`["'],`]],
  [CUE | CUES.encodedJson, ['eyJ']],
  [CUE | CUES.scheme, ['bearer', 'basic'].map((scheme) => `${anyCase(scheme)}\\s`)],
  [CUE | CUES.card, [...cardCues(), String.raw`\d{3}\^`]],
  // A prefix straight behind a colour code starts no word, so the code counts as one.
  [CUE | CUES.vendor, [...vendorCues(), '\x1b\\[']],
  // `-----BEGIN`, `--password`, `-p`, and SQL's `PASSWORD '…'` and `IDENTIFIED BY`.
  [CUE | CUES.command | CUES.dashes, ['--']],
  [CUE | CUES.command, [String.raw`\s-[A-Za-z]`, ' -\\d[a-zP]', `${anyCase('ssword')}[\\s(]`]],
  [CUE | CUES.command, [anyCase('dentified'), 'uirepass', 'sterauth', 'te entry', 'WIFI:']],

  // These count only in a text that also has a slash or a colon. An `@` may end a login.
  [SLASH, ['[/:]']],
  [CUES.withSlash | CUES.login, ['@']],
  [CUES.withSlash | CUES.link, linkCues().map(anyCase)],
  [CUES.withSlash | CUES.service, serviceCues().map(anyCase)],

  // An email, a phone number, an IBAN and an IP address.
  [CUES.personal, ['@', String.raw`[^\w+]\+[1-9]`, String.raw`${WORD_START}[A-Z]{2}\d{2}`]],
  [CUES.personal, String.raw`\.\d\.\d \.\d{2}\.\d \.\d{3}\.\d \d{3}:\d`.split(' ')],

  // These only choose among the detectors.
  [CUES.pair, [String.raw`[=:&\\]`]],
  [CUES.list, [String.raw`[[(][\s\\"'&]`, String.raw`[[(]b[\\"'&]`]],
  [CUES.tag, ['<']],
  [CUES.percent, ['[%+]']],
  [CUES.escape, ['&[#alAL]', String.raw`[\\]`]],
  [CUES.backslash, [String.raw`[\\]`]],
  [CUES.code, [`${anyCase('ode')}=`, `${anyCase('ppid')}=`, '[?&#;6][pP]=']],
  [CUES.kubernetes, ['Secre']],
  [CUES.segment, linkCues().map((cue) => String.raw`${anyCase(cue)}[\w.\\/-]`)],
];

export const cues: CueAutomaton = new CueAutomaton(listCues);

/**
 * Whether a text has a cue, given all the states that the automaton went through, or-ed together.
 * `optional` is `CUES.personal` where those count, here and below.
 */
export function sawCue(states: number, optional = 0): boolean {
  return (states & (CUE | optional)) !== 0 || (states & SLASH_AND_MORE) === SLASH_AND_MORE;
}

/** False only if no default pattern can match in `text`. A URL's own punctuation may be passed over. */
export function hasCue(text: string, optional = 0, isUrl = false): boolean {
  const { moves } = cues;
  let state = cues.start;
  let states = 0;
  let at = 0;
  for (const { length } = text; at < length && (states & CUE) === 0; at++) {
    let symbol = Math.min(codeAt(text, at), LAST_SYMBOL);
    if (isUrl && IS_URL_PUNCTUATION[symbol]) symbol = SEMICOLON;
    state = moves[state ^ symbol] || cues.move(state, symbol);
    states |= state;
  }
  return sawCue(states, optional);
}

/** The kinds of all the cues in a text. */
export function cuesIn(text: string): number {
  const { length } = text;
  const { moves } = cues;
  let kinds = 0;
  for (let at = 0, state = cues.start; at < length; at++) {
    const symbol = Math.min(codeAt(text, at), LAST_SYMBOL);
    state = moves[state ^ symbol] || cues.move(state, symbol);
    kinds |= cues.kindsOf(state);
  }
  return kinds;
}

/** Where each vendor's prefix in a text ends. An escape such as `\n`, or a colour, is a space. */
export function vendorPrefixEnds(text: string): number[] {
  const { length } = text;
  const { moves } = cues;
  const ends: number[] = [];
  for (let at = 0, state = cues.start; at < length; at++) {
    let symbol = Math.min(codeAt(text, at), LAST_SYMBOL);
    if (symbol === BACKSLASH) {
      symbol = SPACE;
      if (text.startsWith('u00', at + 1)) at += 5;
      else if ('nrt'.includes(text[at + 1] ?? '')) at++;
    } else if (symbol === BRACKET && matchAt(COLOUR, text, at)) {
      symbol = SPACE;
      at = COLOUR.lastIndex - 1;
    }
    state = moves[state ^ symbol] || cues.move(state, symbol);
    if (state & CUES.vendor) ends.push(at + 1);
  }
  return ends;
}

/** The states that UTF-8 text goes through, or-ed together, for a loop that met an unknown move. */
export function statesOf(bytes: Uint8Array, start: number, end: number): number {
  let state = cues.start;
  let states = 0;
  for (let at = start; at < end; at++) {
    state = cues.move(state, Math.min(bytes[at] as number, LAST_SYMBOL));
    states |= state;
  }
  return states;
}
