import { memoizeAtCost, spend } from '../../budget.ts';
import { byteTable, CAPITALS, SMALL_AND_DIGITS } from '../../byte-table.ts';
import { hidesGenerated, hidesText, type KeyKind } from '../../keys/kinds.ts';
import { META_PAYLOAD } from '../../keys/words.ts';
import { LAST_SYMBOL } from '../cue-automaton.ts';
import { cues, hasCue, sawCue } from '../cues.ts';
import { hexValue, percentDecode } from '../percent.ts';

const [PATH, NAME, VALUE] = [1, 2, 4];
const [PERCENT, AMPERSAND, PLUS, EQUALS, QUESTION_MARK] = [0x25, 0x26, 0x2b, 0x3d, 0x3f];
const SPACE = 0x20;
/** The URL's own punctuation is read as this, which ends a word and is part of no cue. */
const SEMICOLON = 0x3b;
const PLAIN_NAME = /^(?:[\w.$[\]-]|%(?:24|5[BDbd])){0,64}$/;
const MAX_LENGTH = 2048;

/** The parts of a URL in which each byte stands for itself. */
const PLAIN_IN = byteTable([
  [`${CAPITALS}${SMALL_AND_DIGITS}_.$-`, PATH | NAME | VALUE],
  ['~!()*,/:@', PATH | VALUE],
  ['[]', NAME | VALUE],
  ['|', VALUE],
]);
/** Room for a URL as UTF-8, which is quicker to step through than a string. */
const bytes = Buffer.allocUnsafeSlow(3 * MAX_LENGTH);
const { moves } = cues;

/**
 * Builds a test that is true only if no default pattern can match in a URL. As text, every query
 * has a cue in its `=`. Here the names are judged as keys, and the rest is searched for cues as it
 * is written and as it is read.
 */
export function createOrdinaryUrlTest(kindOf: (key: string) => KeyKind): (url: string) => boolean {
  const isOrdinaryName = memoizeAtCost((written) => {
    if (!PLAIN_NAME.test(written)) return false;
    const name = percentDecode(written);
    const member = name.slice(Math.max(name.lastIndexOf('['), 0));
    const kind = kindOf(name);
    // Another parameter may be the label that makes a payload secret.
    const isPayload = kind === 'payload' || name === META_PAYLOAD || kindOf(member) === 'payload';
    return !hidesText(kind) && !hidesGenerated(kind) && !isPayload && !hasCue(name);
  });
  return (url) => url.length <= MAX_LENGTH && isOrdinary(url, isOrdinaryName);
}

function isOrdinary(url: string, isOrdinaryName: (written: string) => boolean): boolean {
  const length = bytes.write(url);
  spend(length);
  let state = cues.start;
  let states = 0;
  let part = PATH;
  let start = 0;
  let isEscaped = false;
  for (let at = 0; at <= length; at++) {
    let symbol = at < length ? (bytes[at] as number) : 0;
    if (((PLAIN_IN[symbol] as number) & part) === 0) {
      if (symbol === PERCENT || symbol === PLUS) isEscaped = true;
      else {
        const next = at < length ? partAfter(part, symbol) : part;
        if (next === undefined || sawCue(states)) return false;
        if (part === NAME && !isOrdinaryName(url.slice(start, at))) return false;
        if (part !== NAME && isEscaped && !isOrdinaryOnceRead(start, at, part)) return false;
        if (at === length) break;
        part = next;
        start = at + 1;
        isEscaped = false;
      }
      if (symbol !== QUESTION_MARK) symbol = SEMICOLON;
    }
    state = moves[state ^ symbol] || cues.move(state, symbol);
    states |= state;
  }
  return true;
}

function partAfter(part: number, byte: number): number | undefined {
  if (part === PATH) return byte === QUESTION_MARK ? NAME : undefined;
  if (byte === AMPERSAND) return NAME;
  return part === NAME && byte === EQUALS ? VALUE : undefined;
}

/** In the path, only a space or a letter beyond ASCII may be escaped. Neither can join two parts. */
function isOrdinaryOnceRead(start: number, end: number, part: number): boolean {
  spend(2 + ((end - start) >> 2));
  let states = 0;
  for (let at = start, state = cues.start; at < end; at++) {
    let byte = bytes[at] === PLUS ? SPACE : (bytes[at] as number);
    if (byte === PERCENT) {
      byte = (hexValue(bytes[++at] as number) << 4) | hexValue(bytes[++at] as number);
      if (at >= end || byte < 0 || (part === PATH && byte !== SPACE && byte < 0x80)) return false;
    }
    const symbol = Math.min(byte, LAST_SYMBOL);
    state = moves[state ^ symbol] || cues.move(state, symbol);
    states |= state;
  }
  return !sawCue(states);
}
