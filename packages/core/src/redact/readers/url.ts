import { type JsonObject, setOwn } from '../../support/json.ts';
import { splitUrl } from '../../support/url-parts.ts';
import { textOf } from '../actions.ts';
import { NO_RULES } from '../engine/cursor.ts';
import { Engine } from '../engine/engine.ts';
import type { Node } from '../engine/node.ts';
import { hidesText } from '../keys/kinds.ts';
import { showsValue } from '../keys/values.ts';
import { REDACTED } from '../markers.ts';
import { rowFor } from '../personal/personal.ts';
import { Redaction } from '../redaction.ts';
import type { Secrets } from '../secrets.ts';
import { hasCue } from '../text/cues.ts';
import { percentDecode, percentEncode } from '../text/percent.ts';
import { hideSpans, indexOrEnd, type Span } from '../text/scan.ts';
import { FieldTree, formDecode, otherNamesOf, type Pair, splitPairs } from './fields.ts';

/** A parameter anywhere in a URL: also in its path, in its fragment, or inside another's value. */
const PARAMETER = /[?&#;]([^=?&#;]{1,256})=/g;
/** In the path, only a space or a letter beyond ASCII may be escaped. Neither can join two parts. */
const PLAIN_PATH = /(?:[\w.$~!()*,/:@+-]|%(?:20|[89a-f][\da-f]))*\?/iy;
const NOT_PLAIN_IN_QUERY = /[^\w.$~!()*,/:@[\]|+&=%-]|%(?![\da-f]{2})|=[^&=]*=/gi;
/** Every reader takes this for one value, as it is written. */
const ONE_WORD = /^[\w-]*$/;
const MAX_PLAIN_LENGTH = 2048;

/** A URL without its secrets. It ends in a marker rather than throw. */
export function showUrl(url: string, redaction: Redaction): string {
  return redaction.show(url, false, filterUrl);
}

/** Names are read as a parser would. The whole is then searched, as a path can say what follows it. */
export function filterUrl(url: string, cut: boolean, redaction: Redaction): string {
  const mark = url.indexOf('?');
  const { secrets } = redaction;
  if (
    !cut &&
    (mark < 0 ? !secrets.mayHideIn(url) : isOrdinary(url, secrets) && !holdsOwn(url, redaction))
  )
    return url;
  const query = mark < 0 ? '' : hideByName(splitPairs(url.slice(mark + 1)), cut, redaction);
  const named = mark < 0 ? url : url.slice(0, mark + 1) + query;
  return redaction.text(hideSpans(named, secretParameters(named, redaction), redaction), cut);
}

/** The parameters of a URL that is redacted already. A repeated name gives a list. */
export function queryOf(redactedUrl: string): JsonObject | undefined {
  const { query } = splitUrl(redactedUrl);
  if (!query) return undefined;
  const parameters: Record<string, string | string[]> = {};
  for (const pair of splitPairs(query.replace(/^\?/, '').toWellFormed())) {
    if (pair.name === '' && pair.value === undefined) continue;
    const [name, value] = [formDecode(pair.name), formDecode(pair.value ?? '')];
    const known = Object.hasOwn(parameters, name) ? parameters[name] : undefined;
    if (Array.isArray(known)) known.push(value);
    else setOwn(parameters, name, known === undefined ? value : [known, value]);
  }
  return parameters;
}

function hideByName(pairs: readonly Pair[], cut: boolean, redaction: Redaction): string {
  const tree = new FieldTree(redaction, NO_RULES, cut);
  const nodes = pairs.map(({ name, value = '' }, at) =>
    tree.add({
      name: formDecode(name),
      otherNames: otherNamesOf({ name, value }),
      value: formDecode(value),
      cut: cut && at === pairs.length - 1,
    }),
  );
  new Engine(redaction, {
    shape: 'fields',
    filterValue: (node, at) => at.scalarAction?.apply(node, redaction),
  }).decide(tree.root, NO_RULES);
  const written = pairs.map(({ name, value }, at) => {
    const { shown, cursor } = nodes[at] as Node;
    if (value === undefined || shown === undefined)
      return value === undefined ? name : `${name}=${value}`;
    if (shown === REDACTED && cursor?.documentAction) redaction.hidden?.add(value);
    return `${name}=${shown === REDACTED ? shown : percentEncode(textOf(shown))}`;
  });
  return written.join('&');
}

/** In a text that is known to be a URL, only `&` ends a value. */
function secretParameters(url: string, redaction: Redaction): Span[] {
  const spans: Span[] = [];
  for (const { 0: opening, 1: name = '', index } of url.matchAll(PARAMETER)) {
    const kind = redaction.kindOf(percentDecode(name));
    if (kind === 'tokens' || !hidesText(kind) || index < (spans.at(-1)?.end ?? 0)) continue;
    const start = index + opening.length;
    const value = url.slice(start, indexOrEnd(url, '&', start));
    const mayStay = kind !== 'secret' && value.length < 256;
    if (mayStay && showsValue(kind, percentDecode(value))) continue;
    spans.push({ start, end: start + value.length });
    // An app may read less: `;jsessionid=…` ends at the query.
    redaction.hidden?.add(value.split(/[?#;]/, 1)[0] ?? '');
  }
  return spans;
}

/**
 * True only if the defaults and the keys would hide nothing. As text, every query has a cue in its
 * `=`. Here the names are judged as keys, and the rest is searched for cues as it is written and as
 * it is read.
 */
function isOrdinary(url: string, secrets: Secrets): boolean {
  PLAIN_PATH.lastIndex = 0;
  if (url.length > MAX_PLAIN_LENGTH || !PLAIN_PATH.test(url)) return false;
  const start = PLAIN_PATH.lastIndex;
  NOT_PLAIN_IN_QUERY.lastIndex = start;
  if (NOT_PLAIN_IN_QUERY.test(url) || hasCue(url, secrets.optionalCues, true)) return false;
  const hasEscapes = isEscaped(url);
  if (hasEscapes && hasEscapedCue(url.slice(0, start - 1), secrets)) return false;
  let [hiddenIn, revealsIn] = [0, 0];
  for (const { name, value = '' } of splitPairs(url.slice(start))) {
    const shapes = secrets.plainParameter(name);
    if (!shapes || (hasEscapes && hasEscapedCue(value, secrets))) return false;
    if (shapes.rows && (!ONE_WORD.test(value) || rowFor(shapes.rows, value))) return false;
    hiddenIn |= shapes.hiddenIn;
    revealsIn |= shapes.revealsIn;
  }
  return (hiddenIn & revealsIn) === 0;
}

function holdsOwn(url: string, { secrets, budget }: Redaction): boolean {
  if (secrets.needsCue) return false;
  if (!isEscaped(url)) return secrets.mayMatchOwn(url);
  return secrets.filterOwnInUrl(url, false, new Redaction(secrets, undefined, budget)) !== url;
}

function isEscaped(text: string): boolean {
  return text.includes('%') || text.includes('+');
}

function hasEscapedCue(text: string, { optionalCues }: Secrets): boolean {
  // A plus may be a space, or the start of a phone number.
  if (text.includes('+') && hasCue(formDecode(text), optionalCues)) return true;
  return text.includes('%') && hasCue(percentDecode(text), optionalCues);
}
