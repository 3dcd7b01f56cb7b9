import { type Pair, plainText } from './pairs.ts';

/** The `request_headers` or `response_headers` field, with a pair for each value of a header. */
export function headerPairs(headers: unknown): Pair[] {
  return Object.entries(Object(headers)).flatMap(([name, values]) =>
    [values].flat().map((value): Pair => [name, plainText(value)]),
  );
}
