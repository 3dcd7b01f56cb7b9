import { describe, expect, test } from 'vitest';
import { secretsIn } from './planting.ts';
import { expectHidden, READERS } from './readers.ts';

describe.each(READERS)('%s', (_, reader, examples) => {
  test.each(Object.entries(examples))('hides a secret despite %s', async (_, input) => {
    const secrets = secretsIn(await reader.parse(input));
    expect(secrets).toContain('zq1z');
    expectHidden(reader, secrets, input);
  });
});
