import { headline, isErrorField } from '../../errors/logged/logged-error.ts';
import { toJson } from '../../format/parts/values.ts';
import { attempt, Budget, TOO_COSTLY } from '../../redact/budget.ts';
import { type HiddenValues, MIN_LENGTH } from '../../redact/echoes/hidden-values.ts';
import { hideEchoes } from '../../redact/echoes/search.ts';
import { withheld } from '../../redact/markers.ts';
import { type Fields, isRawJson, RawJson, setOwn } from '../../support/json.ts';

export interface Hider {
  /**
   * What the exchange has hidden so far, which no line may repeat. Given the value that is to be
   * `shown`, it may leave out what cannot be in that.
   */
  hiddenValues(shown?: unknown): HiddenValues;
}

/** A string, with the colon that makes it a key, or a number. */
const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?:?|-?\d[\d.eE+-]*/gs;
/** A short name in its quotes. */
const LEAST_TOKEN_LENGTH = 5;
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
    return (value >= LEAST_NUMBER && hidden.shownFor(`${value}`)) || value;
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
    if (token.length < LEAST_TOKEN_LENGTH || token.endsWith(':')) return token;
    const number = token.startsWith('"') ? undefined : (hidden.shownFor(token) ?? token);
    if (number) return number === token ? token : toJson(number);
    const text: string = token.includes('\\') ? JSON.parse(token) : token.slice(1, -1);
    const shown = hideEchoes(text, hidden, budget);
    return shown === text ? token : toJson(shown);
  };
  return new RawJson(json.text.replace(JSON_TOKEN, hideInToken));
}

/** Fields that are trusted: one that still has this value holds no echo. */
type Trusted = Readonly<Fields> | undefined;

/** `withoutEchoes` for each of the fields, in place, on a budget of their own. It gives the message. */
export function hideEchoesIn(
  fields: Fields,
  hider: Hider | undefined,
  constants?: Trusted,
  bound?: Trusted,
  message = '',
): string {
  if (!hider) return message;
  const isTrusted = (key: string): boolean =>
    fields[key] === constants?.[key] || fields[key] === bound?.[key];
  const keys = Object.keys(fields).filter((key) => !isTrusted(key));
  if (keys.length === 0 && message === '') return message;
  const hidden = hider.hiddenValues([message, keys.map((key) => fields[key])]);
  if (hidden.isEmpty) return message;
  const budget = new Budget();
  for (const key of keys) setOwn(fields, key, withoutEchoes(fields[key], hidden, budget, key));
  return withoutEchoes(message, hidden, new Budget()) as string;
}
