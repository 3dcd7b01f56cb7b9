import { headline, isErrorField } from '../../errors/logged/logged-error.ts';
import { toJson } from '../../format/parts/values.ts';
import type { LogRecord } from '../../format/record.ts';
import { attempt, Budget, TOO_COSTLY } from '../../redact/budget.ts';
import { type HiddenValues, MIN_LENGTH } from '../../redact/echoes/hidden-values.ts';
import { hideEchoes } from '../../redact/echoes/search.ts';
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
export function withoutEchoes(
  value: unknown,
  hidden: HiddenValues,
  budget: Budget,
  key = '',
): unknown {
  if (typeof value === 'string')
    return inText(value, budget, () => hideEchoes(value, hidden, budget));
  if (typeof value === 'number')
    return value >= LEAST_NUMBER && hidden.has(`${value}`) ? REDACTED : value;
  if (typeof value !== 'object' || value === null) return value;
  if (isRawJson(value)) return inText(value.text, budget, () => inJson(value, hidden, budget));
  if (Array.isArray(value)) return value.map((item) => withoutEchoes(item, hidden, budget, key));

  const error = isErrorField(key, value) ? value : undefined;
  const copy: Fields = {};
  for (const [name, member] of Object.entries(value)) {
    const stays = error && (name === 'type' || name === 'stack');
    const asKey = error && (name === 'cause' || name === 'errors') ? 'error' : name;
    setOwn(copy, name, stays ? member : withoutEchoes(member, hidden, budget, asKey));
  }
  if (error?.stack !== undefined) {
    const head = headline(error.type, error.message);
    copy.stack = error.stack.startsWith(head)
      ? headline(error.type, copy.message as string) + error.stack.slice(head.length)
      : withoutEchoes(error.stack, hidden, budget);
  }
  return copy;
}

function inText<Shown>(text: string, budget: Budget, hide: () => Shown): Shown | string {
  // The text was allowed for once, when it was filtered. This adds a share for the search.
  budget.allow(text.length >> 2);
  return attempt(hide) ?? withheld(TOO_COSTLY);
}

function inJson(json: RawJson, hidden: HiddenValues, budget: Budget): RawJson {
  if (hideEchoes(json.text, hidden, budget) === json.text) return json;
  const hideInToken = (token: string): string => {
    if (token.length < MIN_LENGTH || token.endsWith(':')) return token;
    if (!token.startsWith('"')) return hidden.has(token) ? `"${REDACTED}"` : token;
    const text: string = token.includes('\\') ? JSON.parse(token) : token.slice(1, -1);
    const shown = hideEchoes(text, hidden, budget);
    return shown === text ? token : toJson(shown);
  };
  return new RawJson(json.text.replace(JSON_TOKEN, hideInToken));
}

/** `withoutEchoes` for each of the fields, in place, on a budget of their own. */
export function hideEchoesIn(
  fields: Fields,
  hidden: HiddenValues | undefined,
  kept?: object,
): void {
  if (!hidden || hidden.isEmpty) return;
  const budget = new Budget();
  for (const key of Object.keys(fields))
    if (!kept || !Object.hasOwn(kept, key))
      setOwn(fields, key, withoutEchoes(fields[key], hidden, budget, key));
}

/** `hideEchoesIn` for the message and the fields of a line of the app's. */
export function hideEchoesInRecord(
  record: LogRecord,
  hidden: HiddenValues,
  kept: object | undefined,
): void {
  if (hidden.isEmpty) return;
  const line = { msg: record.msg };
  hideEchoesIn(line, hidden);
  hideEchoesIn(record.fields, hidden, kept);
  record.msg = line.msg;
}
