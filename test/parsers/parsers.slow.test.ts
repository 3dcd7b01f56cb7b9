import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { plantedIn } from './planting.ts';
import { expectHidden, READERS, secretsOf } from './readers.ts';

const SAMPLES = 200;
const DRAWS = { seed: 1, numRuns: Number(process.env.LOGJAM_PARSER_RUNS ?? 700) };

describe.each(READERS)('%s', (_, reader) => {
  const { inputs, log } = reader;

  test('shows no value that the app would find under a secret name', () =>
    fc.assert(
      fc.asyncProperty(inputs, async (input) =>
        expectHidden(reader, await secretsOf(reader, input), input),
      ),
      DRAWS,
    ));

  // The property would also hold if the parser refused every input, or logjam withheld every one.
  test('most inputs hold a secret, and many have another value that is shown', async () => {
    const samples = fc.sample(inputs, { ...DRAWS, numRuns: SAMPLES });
    const secrets = await Promise.all(samples.map((input) => secretsOf(reader, input)));
    const showing = samples.filter((input, index) =>
      plantedIn(log(input)).some(
        (value) => secrets[index].length > 0 && !secrets[index].includes(value),
      ),
    );
    expect(secrets.filter((found) => found.length > 0).length).toBeGreaterThan(SAMPLES * 0.6);
    expect(showing.length).toBeGreaterThan(SAMPLES * 0.05);
  });
});
