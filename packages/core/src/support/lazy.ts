/**
 * Puts off building a table or a pattern until it is first needed, so that importing pays for none.
 * A pattern with `\p{…}` should be built from a string: even parsing its literal loads Unicode data.
 */
export function lazy<Value extends object>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}
