import type { LoggedError } from '../errors/logged-error.ts';
import { serializeError } from '../errors/serialize.ts';
import { isLoggedError } from '../errors/text.ts';
import type { Secrets } from '../redact/secrets.ts';
import { snapshot, snapshotFields } from '../redact/snapshot.ts';
import type { JsonValue } from '../support/json.ts';
import { copyFields } from './record.ts';

type Fields = Record<string, unknown>;

/** A redacted, JSON-safe copy, in which errors at any depth have the shape of the `error` field. */
export function redactValue(value: unknown, secrets: Secrets): JsonValue | undefined {
  return snapshot(value, secrets, (error) => serializeError(error, secrets));
}

export function redactFields(source: object, into: Fields, secrets: Secrets): void {
  snapshotFields(source, into, secrets, (error) => serializeError(error, secrets));
}

/** A chat message has a `type` and a `message` too, so the shape alone does not make an error. */
export function isErrorField(key: string, value: unknown): value is LoggedError {
  return isLoggedError(value) && (key === 'error' || value.stack !== undefined);
}

/**
 * Fields that go into many records, copied when they were bound. A record can fall under other
 * secrets than those of that moment (a later `configure`, a request's `redact`, another logger),
 * and then gets a copy that is redacted again.
 */
export class BoundFields {
  readonly #fields: Fields;
  readonly #secrets: Secrets;
  #other: { secrets: Secrets; fields: Fields } | undefined;

  constructor(inherited: BoundFields | undefined, added: object, secrets: Secrets) {
    this.#fields = { ...inherited?.under(secrets) };
    this.#secrets = secrets;
    if (typeof added === 'object' && added !== null) redactFields(added, this.#fields, secrets);
  }

  copyInto(into: Fields, secrets: Secrets): void {
    copyFields(this.under(secrets), into);
  }

  under(secrets: Secrets): Readonly<Fields> {
    if (secrets === this.#secrets) return this.#fields;
    if (this.#other?.secrets !== secrets) {
      this.#other = { secrets, fields: {} };
      redactFields(this.#fields, this.#other.fields, secrets);
    }
    return this.#other.fields;
  }
}
