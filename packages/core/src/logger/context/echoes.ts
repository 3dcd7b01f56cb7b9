import { headline, isErrorField } from '../../errors/logged/logged-error.ts';
import { toJson } from '../../format/parts/values.ts';
import type { LogRecord } from '../../format/record.ts';
import { Budget, earn, OVER_BUDGET, spend, TOO_COSTLY } from '../../redact/budget.ts';
import { MIN_LENGTH } from '../../redact/echoes/hidden-values.ts';
import { candidatesIn, echoHider, hideEchoes, type Sought } from '../../redact/echoes/search.ts';
import { REDACTED, withheld } from '../../redact/markers.ts';
import { type Fields, isRawJson, RawJson, setOwn } from '../../support/json.ts';

/** A string, with the colon that makes it a key, or a number. */
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?:?|-?\d[\d.eE+-]*/gs;
const LEAST_NUMBER = 10 ** (MIN_LENGTH - 1);

/**
 * A redacted value without the values that its exchange has hidden elsewhere. Keys, an error's type
 * and its frames stay: they are the app's own words, and a hole in one would betray the secret. The
 * value itself is never changed.
 */
export function withoutEchoes(value: unknown, hidden: readonly Sought[], key = ''): unknown {
  if (typeof value === 'string') return inText(value, hidden, hideEchoes);
  if (typeof value === 'number')
    return value >= LEAST_NUMBER && isEcho(`${value}`, hidden) ? REDACTED : value;
  if (typeof value !== 'object' || value === null) return value;
  if (isRawJson(value)) return inText(value.text, hidden, inJson) ?? value;
  if (Array.isArray(value)) return value.map((item) => withoutEchoes(item, hidden, key));

  const error = isErrorField(key, value) ? value : undefined;
  const copy: Fields = {};
  for (const [name, member] of Object.entries(value)) {
    const stays = error && (name === 'type' || name === 'stack');
    const role = error && (name === 'cause' || name === 'errors') ? 'error' : name;
    setOwn(copy, name, stays ? member : withoutEchoes(member, hidden, role));
  }
  if (error?.stack !== undefined) {
    const head = headline(error.type, error.message);
    copy.stack = error.stack.startsWith(head)
      ? headline(error.type, copy.message as string) + error.stack.slice(head.length)
      : withoutEchoes(error.stack, hidden);
  }
  return copy;
}

function inText<Shown>(
  text: string,
  hidden: readonly Sought[],
  hide: (text: string, hidden: readonly Sought[]) => Shown,
): Shown | string {
  // The text has earned its allowance once, when it was filtered. This adds a share for the search.
  earn((text.length >> 4) + hidden.length);
  try {
    return hide(text, hidden);
  } catch (thrown) {
    if (thrown === OVER_BUDGET) return withheld(TOO_COSTLY);
    throw thrown;
  }
}

function isEcho(digits: string, hidden: readonly Sought[]): boolean {
  return hidden.some(({ value }) => value === digits);
}

/** The document without its echoes, or `undefined` if it can have none. */
function inJson(json: string, hidden: readonly Sought[]): RawJson | undefined {
  const present = candidatesIn(json, hidden);
  if (present.length === 0) return undefined;
  const hide = echoHider(present);
  const hideInToken = (token: string): string => {
    spend(8);
    if (token.length < MIN_LENGTH || token.endsWith(':')) return token;
    if (!token.startsWith('"')) {
      spend(present.length >> 1);
      return isEcho(token, present) ? `"${REDACTED}"` : token;
    }
    const text: string = token.includes('\\') ? JSON.parse(token) : token.slice(1, -1);
    const shown = hide(text);
    return shown === text ? token : toJson(shown);
  };
  return new RawJson(json.replace(JSON_TOKEN, hideInToken));
}

/** `withoutEchoes` for each of the fields, in place, on a budget of their own. */
export function hideEchoesIn(fields: Fields, hidden: readonly Sought[], kept?: object): void {
  new Budget().run(() => {
    for (const key of Object.keys(fields))
      if (!kept || !Object.hasOwn(kept, key))
        setOwn(fields, key, withoutEchoes(fields[key], hidden, key));
  });
}

/** `hideEchoesIn` for the message and the fields of a line of the app's. */
export function hideEchoesInRecord(
  record: LogRecord,
  hidden: readonly Sought[],
  kept: object | undefined,
): void {
  if (hidden.length === 0) return;
  const line = { msg: record.msg };
  hideEchoesIn(line, hidden);
  hideEchoesIn(record.fields, hidden, kept);
  record.msg = line.msg;
}
