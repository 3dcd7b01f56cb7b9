import { memoizeAtCost, spend } from '../../budget.ts';
import { hidesGenerated, hidesText, type KeyKind } from '../../keys/kinds.ts';
import { META_PAYLOAD } from '../../keys/words.ts';
import { cues, hasCue, sawCue } from '../cues.ts';
import { percentDecode } from '../percent.ts';
import { indexOrEnd } from '../scan.ts';

/** In the path, only a space or a letter beyond ASCII is escaped. Neither can join two parts. */
const PATH = String.raw`[\w.~!$()*+,/:@-]*(?:%(?:20|[89A-Fa-f][\dA-Fa-f])[\w.~!$()*+,/:@-]*)*`;
const PARAMETER = String.raw`[\w.$%[\]-]*(?:=[\w.~!$()*+,/:@%[\]|-]*)?`;
const SHAPE = new RegExp(`^${PATH}(?:\\?${PARAMETER}(?:&${PARAMETER})*)?$`);
const NAME = /^(?:[\w.$[\]-]|%(?:24|5[BDbd])){0,64}$/;
const MAX_LENGTH = 2048;
/** The URL's own punctuation is read as a semicolon, which ends a word and is part of no cue. */
const SYMBOLS = Uint8Array.from({ length: 128 }, (_, code) =>
  '%&=+'.includes(String.fromCharCode(code)) ? 0x3b : code,
);

/**
 * Builds a test that is true only if no default pattern can match in a URL. As text, every query
 * has a cue in its `=`. Here the names are judged as keys, and the rest is searched for cues as it
 * is written and as it is read.
 */
export function createOrdinaryUrlTest(kindOf: (key: string) => KeyKind): (url: string) => boolean {
  const isOrdinaryName = memoizeAtCost((written) => {
    if (!NAME.test(written)) return false;
    const name = percentDecode(written);
    const member = name.slice(Math.max(name.lastIndexOf('['), 0));
    const kind = kindOf(name);
    // Another parameter may be the label that makes a payload secret.
    const isPayload = kind === 'payload' || name === META_PAYLOAD || kindOf(member) === 'payload';
    return !hidesText(kind) && !hidesGenerated(kind) && !isPayload && !hasCue(name);
  });

  return (url) => {
    if (url.length > MAX_LENGTH || !SHAPE.test(url) || hasCueAsWritten(url)) return false;
    const isEscaped = url.includes('%') || url.includes('+');
    let end = indexOrEnd(url, '?', 0);
    if (isEscaped && hasCueOnceRead(url.slice(0, end))) return false;
    for (let start = end + 1; start < url.length; start = end + 1) {
      end = indexOrEnd(url, '&', start);
      const equals = Math.min(indexOrEnd(url, '=', start), end);
      if (!isOrdinaryName(url.slice(start, equals))) return false;
      if (isEscaped && hasCueOnceRead(url.slice(equals + 1, end))) return false;
    }
    return true;
  };
}

function hasCueAsWritten(url: string): boolean {
  const { length } = url;
  const { moves } = cues;
  const symbols = SYMBOLS;
  spend(length);
  let states = 0;
  for (let at = 0, state = cues.start; at < length; at++) {
    const symbol = symbols[url.charCodeAt(at)] as number;
    state = moves[state ^ symbol] || cues.move(state, symbol);
    states |= state;
  }
  return sawCue(states);
}

function hasCueOnceRead(written: string): boolean {
  const spaced = written.includes('+') ? written.replaceAll('+', ' ') : written;
  const read = percentDecode(spaced);
  return read !== written && hasCue(read);
}
