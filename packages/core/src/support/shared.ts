/**
 * Copies of core that share a logger call each other's internals, so those must have the same
 * shape. Raise this in any release that changes one of them.
 */
const REVISION = 7;

/** The name of a symbol that is the same in every loaded copy of this revision of core. */
export function sharedName(name: string): string {
  return `logjam.${name}@${REVISION}`;
}

/**
 * State that every loaded copy of core must agree on. With a registry of its own, a second copy
 * would skip the filters registered through the first, and say nothing. A name is for this revision,
 * and a symbol for all.
 *
 * After a test file, Jest deletes the properties of each global, and warns when a late write uses
 * one. It cannot delete those of a sealed object, or what is in a map.
 */
export function shared<State>(name: string | symbol, create: () => State): State {
  if (typeof name === 'symbol') {
    const holder = globalThis as { [key: symbol]: State | undefined };
    holder[name] ??= Object.seal(create());
    return holder[name];
  }
  const states = shared(Symbol.for(sharedName('states')), () => new Map<string, unknown>());
  if (!states.has(name)) states.set(name, create());
  return states.get(name) as State;
}
