/** Puts off building a table or a pattern until it is first needed, so that importing pays for none. */
export function lazy<Value extends object>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

/** For a pattern with `\p{…}`. As a literal it would load Unicode data as soon as it was parsed. */
export function lazyPattern(source: string, flags: string): () => RegExp {
  return lazy(() => new RegExp(source, flags));
}

/** These are slow to load. `require` is for Node 21 to 22.2, which lack `getBuiltinModule`. */
export const nodeCrypto = lazy(
  () => process.getBuiltinModule?.('node:crypto') ?? require('node:crypto'),
);
export const nodeZlib = lazy(() => process.getBuiltinModule?.('node:zlib') ?? require('node:zlib'));
