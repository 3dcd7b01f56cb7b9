export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** A property of anything that can be thrown, or undefined where a getter or a proxy throws. */
export function read(value: unknown, key: PropertyKey): unknown {
  if (!isObject(value) && typeof value !== 'function') return undefined;
  try {
    return Reflect.get(value, key);
  } catch {
    return undefined;
  }
}

export function readString(value: unknown, key: PropertyKey): string | undefined {
  const found = read(value, key);
  return typeof found === 'string' ? found : undefined;
}

/** The name of an error's class. `class Timeout extends Error {}` has it only on its constructor. */
export function typeOf(error: object): string {
  const name = readString(error, 'name');
  if (name && name !== 'Error') return name;
  return readString(read(error, 'constructor'), 'name') || name || 'Object';
}
