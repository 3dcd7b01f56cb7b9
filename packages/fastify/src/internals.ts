export type Internals = Record<symbol, unknown>;

/** What Fastify keeps under the symbol of this name, or `undefined` in a version that has none. */
export function internal(owner: object, name: string): unknown {
  const key = keyOf(owner, name);
  return key && (owner as Internals)[key];
}

export function keyOf(owner: object | null | undefined, name: string): symbol | undefined {
  if (!owner) return undefined;
  const own = Object.getOwnPropertySymbols(owner).find(({ description }) => description === name);
  return own ?? keyOf(Object.getPrototypeOf(owner), name);
}
