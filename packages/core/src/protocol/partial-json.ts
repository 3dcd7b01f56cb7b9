/* Gives what can be known for certain of JSON whose middle or end was not kept. */

import { parseJson } from '../support/json.ts';

/** Ends a string that was cut, so that its start cannot pass for a whole value. */
export const CUT_MARK = '…';
/** The key of a member whose own key was in the part that is missing. */
export const LOST_KEY = '';

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*("?)|[{}[\],]/gs;
const UNFINISHED_ESCAPE = /\\(?:u[\da-f]{0,3})?$/i;
const MAX_OPEN_BRACKETS = 100;

/** JSON that stops early, with what is open closed. Of a cut string, the start is kept. */
export function parseStart(text: string): unknown {
  let closers = '';
  let upToLastValue = { end: 0, closers };
  let isInString = false;
  for (const { 0: token, 1: quote, index } of text.matchAll(TOKEN)) {
    isInString = token.startsWith('"') && quote === '';
    if (token === '{' || token === '[') closers = (token === '{' ? '}' : ']') + closers;
    else if (token === '}' || token === ']') closers = closers.slice(1);
    if ('{[,'.includes(token)) upToLastValue = { end: index + (token === ',' ? 0 : 1), closers };
    if (closers.length > MAX_OPEN_BRACKETS) return undefined;
  }
  const closed = (start: string): unknown =>
    parseJson(start + (isInString && !start.endsWith(':"') ? `${CUT_MARK}"` : '') + closers);
  return (
    closed(text) ??
    closed(text.replace(UNFINISHED_ESCAPE, '')) ??
    parseJson(text.slice(0, upToLastValue.end) + upToLastValue.closers)
  );
}

/** JSON that starts anywhere. Read backwards, its brackets tell how deep each member lies. */
export function parseEnd(text: string): unknown {
  const openers: string[] = [];
  let fromFirstComma = { start: -1, openers: '' };
  let isInString = false;
  for (let at = text.length - 1; at >= 0 && openers.length <= MAX_OPEN_BRACKETS; at--) {
    const character = text[at];
    if (character === '"') isInString = !isInString || text[at - 1] === '\\';
    else if (isInString) continue;
    else if (character === '}' || character === ']') openers.push(character === '}' ? '{' : '[');
    else if (character === '{' || character === '[') openers.pop();
    else if (character === ',') fromFirstComma = { start: at + 1, openers: openers.join('') };
  }
  const { start, openers: opening } = fromFirstComma;
  if (start < 0) return undefined;
  return parseJson(opening.replace(/\{(?!$)/g, `{"${LOST_KEY}":`) + text.slice(start));
}
