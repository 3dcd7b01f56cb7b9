import { attempt, type Budget, TOO_COSTLY } from '../../redact/budget.ts';
import { TRUNCATED, withheld } from '../../redact/markers.ts';
import { clip, MAX_STRING_LENGTH, snapshot } from '../../redact/readers/snapshot.ts';
import type { Redaction } from '../../redact/redaction.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { headOf } from '../../redact/text/scan.ts';
import { type JsonObject, type JsonValue, setOwn } from '../../support/json.ts';
import { isObject, read, readString } from '../../support/read.ts';
import { originOf } from '../domain/brand.ts';
import { ISSUE_BAGGAGE, isIssue, withoutReceived } from './issues.ts';
import { withoutQuotedInput } from './quoted-input.ts';

/** Each wrapper tends to quote the same input again, so only this much text adds to the budget. */
const ALLOWED_LENGTH = 8192;
/** Beyond that, a text still adds enough for a type, a code or a short message. */
const LEAST_ALLOWED_LENGTH = 256;

/**
 * Makes one error and its causes safe to show. Each text has its own turn on the budget, so that a
 * costly message takes neither the type nor the frames with it.
 */
export class ErrorRedactor {
  readonly redaction: Redaction;
  #allowanceLeft = ALLOWED_LENGTH;
  /** Messages as they were made and as they must be shown. */
  readonly #remade: [old: string, now: string][] = [];

  constructor(redaction: Redaction) {
    this.redaction = redaction;
  }

  /**
   * A message made from details knew only the default secrets, so it is made again, and replaced
   * in every text from here on, as a wrapper may have copied it.
   */
  remakeMessages(chain: readonly unknown[]): void {
    for (const link of this.redaction.secrets === defaultSecrets ? [] : chain) {
      const old = readString(originOf(link), 'pairs');
      if (!old) continue;
      const now = detailsToPairs(read(link, 'details'), this.redaction);
      if (now !== old) this.#remade.push([old, now]);
    }
    // Longest first, since one error's pairs can be a part of another's.
    this.#remade.sort(([a], [b]) => b.length - a.length);
  }

  text(text: string, limit = Number.POSITIVE_INFINITY): string {
    return cut(this.#redact(text), limit);
  }

  details(details: unknown, describeError?: (error: object) => JsonValue): JsonValue | undefined {
    return redactDetails(details, this.redaction, describeError);
  }

  #redact(given: string): string {
    const { budget } = this.redaction;
    const allowed = Math.min(given.length, Math.max(this.#allowanceLeft, LEAST_ALLOWED_LENGTH));
    this.#allowanceLeft -= allowed;
    budget.renew();
    budget.allow(allowed);
    const text = attempt(() => {
      budget.charge('byte', (given.length * this.#remade.length) >> 2);
      const remade = this.#remade.reduce(
        (each, [old, now]) => each.replaceAll(old, () => now),
        given,
      );
      return withoutQuotedInput(remade, budget);
    });
    if (text === undefined) return withheld(TOO_COSTLY);
    // Takes back what `clip` will allow.
    budget.allow(-Math.min(text.length, MAX_STRING_LENGTH));
    return clip(text, this.redaction);
  }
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
  redaction: Redaction,
  describeError: (error: object) => JsonValue = () => LEFT_OUT,
): JsonValue | undefined {
  if (details === undefined) return undefined;
  const copy = snapshot(details, redaction, describeError);
  const shown = copy && withoutInput(copy, redaction.budget);
  return isJsonObject(shown) && Object.keys(shown).length === 0 ? undefined : shown;
}

/** The message of an error that was given only details: `orderId="7" tags=["a"]`. */
export function detailsToPairs(details: unknown, redaction: Redaction): string {
  const copy = redactDetails(details, redaction) ?? {};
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
function withoutInput(value: JsonValue, budget: Budget): JsonValue {
  if (typeof value === 'string') return withoutQuotedInput(value, budget);
  if (Array.isArray(value))
    return value.filter((item) => item !== LEFT_OUT).map((item) => withoutInput(item, budget));
  if (!isJsonObject(value)) return value;
  const issue = isIssue(value);
  const kept: JsonObject = {};
  for (const [key, item] of Object.entries(value)) {
    if (item === LEFT_OUT) continue;
    if (!issue || !ISSUE_BAGGAGE.includes(key)) setOwn(kept, key, withoutInput(item, budget));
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
