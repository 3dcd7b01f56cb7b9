/**
 * State that every loaded copy of core must agree on. With a registry of its own, a second copy
 * would skip the filters registered through the first, and say nothing.
 */
export function shared<State>(name: string, create: () => State): State {
  const holder = globalThis as { [key: symbol]: State | undefined };
  const key = Symbol.for(`logjam.${name}`);
  holder[key] ??= create();
  return holder[key];
}
