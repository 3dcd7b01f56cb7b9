/** A value that JSON can hold. */
export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;
export type JsonObject = { [key: string]: JsonValue };
/** Named values of any kind, as a record has them. */
export type Fields = Record<string, unknown>;

const RAW_JSON = Symbol.for('logjam.rawJson');

/**
 * Valid JSON text on one line, already filtered. Formats splice `text` in as it is, which saves a
 * parse and keeps the digits of numbers that a double cannot hold.
 */
export class RawJson {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  get [RAW_JSON](): true {
    return true;
  }

  toJSON(): JsonValue {
    return JSON.parse(this.text);
  }
}

export function isRawJson(value: unknown): value is RawJson {
  return typeof value === 'object' && value !== null && RAW_JSON in value;
}

/** Sets an own property, even one named `__proto__`. */
export function setOwn<Value>(target: Record<string, Value>, key: string, value: Value): void {
  if (key !== '__proto__') target[key] = value;
  else
    Object.defineProperty(target, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not compared with Object.prototype, which differs from realm to realm.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
