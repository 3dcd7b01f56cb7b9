/** Puts off building a table or a pattern until it is first needed, so that importing pays for none. */
export function lazy<Value extends object>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}
