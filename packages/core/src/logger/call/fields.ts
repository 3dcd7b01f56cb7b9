import type { LoggedError } from '../../errors/logged/logged-error.ts';
import { serializeError } from '../../errors/logged/serialize.ts';
import { withholdJsonExcerpts } from '../../errors/redaction/quoted-input.ts';
import { withheld } from '../../redact/markers.ts';
import { clip, snapshot, snapshotFields } from '../../redact/readers/snapshot.ts';
import { Redaction } from '../../redact/redaction.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { isError } from '../../support/is-error.ts';
import { type Fields, isPlainObject, type JsonValue, setOwn } from '../../support/json.ts';
import { isObject } from '../../support/read.ts';

/** pino's way to say how a field is shown. Fastify gives them for `req` and `res`, and per route. */
export type Serializers = Readonly<Record<string, (value: never) => unknown>>;

/** Makes redacted, JSON-safe copies of values for one call, on one budget. Never throws. */
export class CallRedactor {
  readonly #redaction: Redaction;

  constructor(secrets: Secrets) {
    this.#redaction = new Redaction(secrets);
  }

  text(text: string): string {
    // An app that logs a parser's message by itself would log the input that it quotes.
    return withholdJsonExcerpts(clip(text, this.#redaction));
  }

  /** Errors at any depth get the shape of the `error` field. */
  value(value: unknown): JsonValue | undefined {
    return snapshot(value, this.#redaction, (error) => this.error(error));
  }

  fields(source: object, into: Fields): void {
    snapshotFields(source, into, this.#redaction, (error) => this.error(error));
  }

  error(error: unknown): LoggedError {
    return serializeError(error, this.#redaction);
  }
}

/**
 * Fields that go into many records, copied when they were bound. A record can fall under other
 * secrets than those of that moment (a later `configure`, a request's `redact`, another logger),
 * and then gets a copy that is redacted again.
 */
export class BoundFields {
  /** The objects that the fields were copied from, for a logger that needs the app's own. */
  given: Readonly<Fields> | undefined;
  readonly #fields: Fields;
  readonly #secrets: Secrets;
  /** The serializers that have had their turn. */
  #applied: Serializers | undefined;
  #other: { secrets: Secrets; fields: Fields } | undefined;
  #serialized: { by: Serializers; fields: BoundFields } | undefined;

  constructor(
    inherited: BoundFields | undefined,
    added: object,
    secrets: Secrets,
    serializers?: Serializers,
  ) {
    this.given = inherited?.given;
    this.#fields = { ...inherited?.under(secrets) };
    this.#secrets = secrets;
    this.#applied = serializers;
    if (!isObject(added)) return;
    const shown = serialize(added, serializers);
    new CallRedactor(secrets).fields(shown, this.#fields);
    let given: Fields | undefined;
    for (const key in this.#fields) {
      const value = ownValue(shown, key);
      if (!isObject(value) && (value === undefined || !ownValue(this.given, key))) continue;
      given ??= { ...this.given };
      setOwn<unknown>(given, key, value);
    }
    this.given = given ?? this.given;
  }

  /** Fields that were bound before any serializers were known meet them at their first record. */
  seenBy(serializers: Serializers | undefined): BoundFields {
    if (serializers === undefined || serializers === this.#applied) return this;
    if (this.#serialized?.by !== serializers) {
      const isDue = (key: string): boolean =>
        Object.hasOwn(serializers, key) && !this.#applied?.[key];
      const due = Object.keys(this.#fields).filter(isDue);
      if (due.length === 0) return this;
      const [rest, added]: [Fields, Fields] = [{ ...this.#fields }, {}];
      for (const key of due) {
        setOwn(added, key, ownValue(this.given, key) ?? rest[key]);
        delete rest[key];
      }
      const others = new BoundFields(undefined, rest, this.#secrets);
      others.given = this.given;
      const fields = new BoundFields(others, added, this.#secrets, serializers);
      this.#serialized = { by: serializers, fields };
    }
    return this.#serialized.fields;
  }

  /** These fields and then `others`, both of which have met this one's serializers. */
  with(others: BoundFields, secrets: Secrets): BoundFields {
    const both = new BoundFields(this, others.under(secrets), secrets);
    both.#applied = this.#applied;
    both.given = { ...this.given, ...others.given };
    return both;
  }

  /** Not by `Object.assign`, which would take a key named `__proto__` for the prototype. */
  copyInto(into: Fields, secrets: Secrets): void {
    const fields = this.under(secrets);
    for (const key of Object.keys(fields)) setOwn(into, key, fields[key]);
  }

  under(secrets: Secrets): Readonly<Fields> {
    if (secrets === this.#secrets) return this.#fields;
    if (this.#other?.secrets !== secrets) {
      this.#other = { secrets, fields: {} };
      new CallRedactor(secrets).fields(this.#fields, this.#other.fields);
    }
    return this.#other.fields;
  }
}

/** What an argument of a log call becomes, if it is not text. */
export function kindOf(arg: unknown): 'fields' | 'error' | 'other' {
  try {
    if (isPlainObject(arg)) return 'fields';
    return isError(arg) ? 'error' : 'other';
  } catch {
    // A proxy can throw at the mere question.
    return 'other';
  }
}

/** The fields, with each that has a serializer replaced by its result. That is then redacted. */
export function serialize(
  fields: object,
  serializers: Serializers | undefined,
  ifThrown: (value: unknown) => unknown = () => withheld('the serializer threw'),
): object {
  let shown: Fields | undefined;
  for (const key in serializers) {
    if (!Object.hasOwn(fields, key)) continue;
    shown ??= gather(fields, {});
    if (shown[key] === undefined) continue;
    try {
      const result = serializers[key]?.(shown[key] as never);
      // pino's result inherits a way back to the request, and would be taken for the request itself.
      const isClassless = isObject(result) && result.constructor === Object;
      shown[key] = isClassless && !isPlainObject(result) ? gather(result, {}) : result;
    } catch {
      shown[key] = ifThrown(shown[key]);
    }
  }
  return shown ?? fields;
}

/** `Object.assign`, but a getter that throws costs only its own field, and a proxy only its own. */
export function gather(source: object, into: Fields): Fields {
  try {
    for (const key of Object.keys(source)) setOwn(into, key, readField(source, key));
  } catch {
    into.fields = withheld('reading the object threw');
  }
  return into;
}

function readField(source: object, key: string): unknown {
  try {
    return Reflect.get(source, key);
  } catch {
    return withheld('the getter threw');
  }
}

/** A property that can be read without running the app's getter a second time. */
export function ownValue(holder: unknown, key: string): unknown {
  try {
    return isObject(holder) ? Object.getOwnPropertyDescriptor(holder, key)?.value : undefined;
  } catch {
    return undefined;
  }
}
