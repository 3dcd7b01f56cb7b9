import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shower } from '../../packages/core/src/body/show.test-helper.ts';
import { samplesWith } from './samples.ts';

// Letters that no sample or marker has in a row, so that any three of them in a result are a leak.
const secrets = fc.stringMatching(/^[QZ][QZ79]{11,23}$/);
const LEAK = /[QZ79]{3}/;
const show = shower();

/** Cuts each sample at every byte: the compressed ones, which take far longer, or the others. */
export function testEveryCut({ compressed }) {
  const samples = samplesWith('')
    .map(([name, , , encoding], index) => [name, index, encoding])
    .filter(([, , encoding]) => Boolean(encoding) === compressed);

  test.each(samples)('%s shows no part of its secret wherever it is cut', (_, index) => {
    fc.assert(
      fc.property(secrets, (secret) => {
        const [, type, body, encoding] = samplesWith(secret)[index];
        const bytes = Buffer.from(body);
        for (let end = 1; end <= bytes.length; end++) {
          for (const cut of [true, false]) {
            // A text that merely ends early has no syntax to show it, so only a known cut counts.
            if (!cut && end < bytes.length && !/json|xml|multipart/i.test(type)) continue;
            const shown = show(type, bytes.subarray(0, end), { cut, encoding });
            expect(shown, `${end} bytes, cut: ${cut}`).not.toMatch(LEAK);
            expect(shown).not.toMatch(/\uFFFD|could not be filtered/);
          }
        }
      }),
      { seed: 5, numRuns: 3 },
    );
  });
}
