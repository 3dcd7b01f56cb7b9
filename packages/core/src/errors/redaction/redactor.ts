import { type Budget, earn, renewFloor, spend, TOO_COSTLY } from '../../redact/budget.ts';
import { TRUNCATED, withheld } from '../../redact/markers.ts';
import { defaultSecrets, type Secrets } from '../../redact/secrets.ts';
import { clip, snapshot } from '../../redact/snapshot.ts';
import { headOf } from '../../redact/text/scan.ts';
import { type JsonObject, type JsonValue, setOwn } from '../../support/json.ts';
import { isObject, read, readString } from '../../support/read.ts';
import { originOf } from '../domain/brand.ts';
import { ISSUE_BAGGAGE, isIssue, withoutReceived } from './issues.ts';
import { withoutQuotedInput } from './quoted-input.ts';

/** Each wrapper tends to quote the same input again, so only this much text adds to the budget. */
const EARNING_LENGTH = 8192;
/** Beyond that, a text still earns enough for a type, a code or a short message. */
const LEAST_EARNING_LENGTH = 256;
/** How much of a text `clip` reads, and earns for. */
const CLIP_LENGTH = 16_384;
const CHARACTERS_SEARCHED_PER_UNIT = 8;

/**
 * Makes one error and its causes safe to show. Each text has its own turn on the budget, so that a
 * costly message takes neither the type nor the frames with it.
 */
export class ErrorRedactor {
  readonly secrets: Secrets;
  readonly budget: Budget;
  #earningLeft = EARNING_LENGTH;
  /** Messages as they were made and as they must be shown. */
  readonly #remade: [old: string, now: string][] = [];

  constructor(secrets: Secrets, budget: Budget) {
    this.secrets = secrets;
    this.budget = budget;
  }

  /**
   * A message made from details knew only the default secrets, so it is made again, and replaced
   * in every text from here on, as a wrapper may have copied it.
   */
  remakeMessages(chain: readonly unknown[]): void {
    for (const link of this.secrets === defaultSecrets ? [] : chain) {
      const old = readString(originOf(link), 'pairs');
      if (!old) continue;
      const now = detailsToPairs(read(link, 'details'), this.secrets, this.budget);
      if (now !== old) this.#remade.push([old, now]);
    }
    // Longest first, since one error's pairs can be a part of another's.
    this.#remade.sort(([a], [b]) => b.length - a.length);
  }

  text(text: string, limit = Number.POSITIVE_INFINITY): string {
    return cut(this.budget.run(this.#redact, text), limit);
  }

  details(details: unknown, describeError?: (error: object) => JsonValue): JsonValue | undefined {
    return redactDetails(details, this.secrets, this.budget, describeError);
  }

  readonly #redact = (given: string): string => {
    renewFloor();
    const earning = Math.min(given.length, Math.max(this.#earningLeft, LEAST_EARNING_LENGTH));
    this.#earningLeft -= earning;
    earn(earning);
    let text = given;
    try {
      for (const [old, now] of this.#remade) {
        spend(text.length / CHARACTERS_SEARCHED_PER_UNIT);
        text = text.replaceAll(old, () => now);
      }
    } catch {
      return withheld(TOO_COSTLY);
    }
    text = withoutQuotedInput(text);
    // Takes back what `clip` will earn.
    earn(-Math.min(text.length, CLIP_LENGTH));
    return clip(text, this.secrets);
  };
}

const MAX_PAIRS_LENGTH = 1024;
/** Holds an error's place in a copy, until it is taken out. */
const LEFT_OUT: JsonObject = Object.freeze({});

/**
 * A redacted copy of an error's details. An error among them is a cause by another name, so it is
 * left out, unless `describeError` says how the log shows it.
 */
function redactDetails(
  details: unknown,
  secrets: Secrets,
  budget: Budget,
  describeError: (error: object) => JsonValue = () => LEFT_OUT,
): JsonValue | undefined {
  if (details === undefined) return undefined;
  const shown = budget.run((given) => {
    const copy = snapshot(given, secrets, describeError);
    return copy && withoutInput(copy);
  }, details);
  return isJsonObject(shown) && Object.keys(shown).length === 0 ? undefined : shown;
}

/** The message of an error that was given only details: `orderId="7" tags=["a"]`. */
export function detailsToPairs(details: unknown, secrets: Secrets, budget: Budget): string {
  const copy = redactDetails(details, secrets, budget) ?? {};
  const text = isJsonObject(copy) ? Object.entries(copy).map(toPair).join(' ') : quote(copy);
  return cut(text, MAX_PAIRS_LENGTH);
}

function toPair([key, value]: [string, JsonValue]): string {
  return `${/^[\w.$-]+$/.test(key) ? key : JSON.stringify(key)}=${quote(value)}`;
}

function quote(value: JsonValue): string {
  return JSON.stringify(isObject(value) ? value : String(value));
}

/** Details often hold what a parser or validator said, and that holds what it was given. */
function withoutInput(value: JsonValue): JsonValue {
  if (typeof value === 'string') return withoutQuotedInput(value);
  if (Array.isArray(value)) return value.filter((item) => item !== LEFT_OUT).map(withoutInput);
  if (!isJsonObject(value)) return value;
  const issue = isIssue(value);
  const kept: JsonObject = {};
  for (const [key, item] of Object.entries(value)) {
    if (item === LEFT_OUT) continue;
    if (!issue || !ISSUE_BAGGAGE.includes(key)) setOwn(kept, key, withoutInput(item));
  }
  if (issue && typeof kept.message === 'string') kept.message = withoutReceived(kept.message);
  return kept;
}

function isJsonObject(value: JsonValue | undefined): value is JsonObject {
  return isObject(value) && !Array.isArray(value);
}

/** Shortens text that is already redacted. Cut first, half a secret would match no rule. */
export function cut(text: string, limit: number): string {
  return text.length <= limit ? text : headOf(text, limit) + TRUNCATED;
}
