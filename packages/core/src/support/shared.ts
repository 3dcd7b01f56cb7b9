/**
 * Copies of core that share a logger call each other's internals, so those must have the same
 * shape. Raise this in any release that changes one of them.
 */
const REVISION = 5;

/** The name of a symbol that is the same in every loaded copy of this revision of core. */
export function sharedName(name: string): string {
  return `logjam.${name}@${REVISION}`;
}

/**
 * State that every loaded copy of core must agree on. With a registry of its own, a second copy
 * would skip the filters registered through the first, and say nothing.
 */
export function shared<State>(name: string | symbol, create: () => State): State {
  const holder = globalThis as { [key: symbol]: State | undefined };
  const key = typeof name === 'string' ? Symbol.for(sharedName(name)) : name;
  holder[key] ??= create();
  return holder[key];
}
