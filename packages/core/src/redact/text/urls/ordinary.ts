import { memoizeAtCost, spend } from '../../budget.ts';
import { hidesGenerated, hidesText, type KeyKind } from '../../keys/kinds.ts';
import { cues, hasCue, sawCue } from '../cues.ts';
import { percentDecode } from '../percent.ts';

/** In the path, only a space or a letter beyond ASCII is escaped. Neither can join two parts. */
const SHAPE =
  /^(?:[\w.~!$()*+,/:@-]|%(?:20|[89A-Fa-f][\dA-Fa-f]))*(?:\?[\w.~!$()*+,/:@%[\]=&|-]*)?$/;
const NAME = /^(?:[\w.$[\]-]|%(?:24|5[BDbd])){0,64}$/;
const MAX_LENGTH = 2048;
const [PERCENT, AMPERSAND, PLUS, EQUALS] = [0x25, 0x26, 0x2b, 0x3d];
/** Stands in for the URL's own punctuation. It ends a word, and is part of no cue. */
const NEUTRAL = 0x3b;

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
    const isPayload = kind === 'payload' || name === 'content' || kindOf(member) === 'payload';
    return !hidesText(kind) && !hidesGenerated(kind) && !isPayload && !hasCue(name);
  });

  return (url) => {
    if (url.length > MAX_LENGTH || !SHAPE.test(url)) return false;
    spend(url.length);
    const query = url.indexOf('?') + 1 || url.length + 1;
    const { moves } = cues;
    let state = cues.start;
    let states = 0;
    let start = 0;
    let isInName = false;
    let isEscaped = false;
    for (let at = 0; at <= url.length; at++) {
      let symbol = at < url.length ? url.charCodeAt(at) : AMPERSAND;
      if (symbol === AMPERSAND || at === query - 1) {
        if (isInName && !isOrdinaryName(url.slice(start, at))) return false;
        if (!isInName && isEscaped && hasCueOnceRead(url.slice(start, at))) return false;
        start = at + 1;
        isInName = true;
        isEscaped = false;
        symbol = NEUTRAL;
      } else if (symbol === EQUALS && isInName) {
        if (!isOrdinaryName(url.slice(start, at))) return false;
        start = at + 1;
        isInName = isEscaped = false;
        symbol = NEUTRAL;
      } else if (symbol === PERCENT || symbol === PLUS) {
        isEscaped = true;
        symbol = NEUTRAL;
      }
      // The end is no character: behind a colon, any would be a cue.
      if (at < url.length) state = moves[state ^ symbol] || cues.move(state, symbol);
      states |= state;
    }
    return !sawCue(states);
  };
}

function hasCueOnceRead(written: string): boolean {
  return hasCue(percentDecode(written.replaceAll('+', ' ')));
}
