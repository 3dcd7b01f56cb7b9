import { expect, test } from 'vitest';
import { fresh } from '../fresh.test-helper.ts';

export const unmark = (text) => text.replace(/[«»]/g, '');

/** Tests that exactly what stands between « and » is hidden, and that a second pass changes nothing. */
export function testMarked(texts) {
  test.each(texts)('%j', (text) => {
    const shown = fresh().text(unmark(text));
    expect(shown).toBe(text.replace(/«[^»]*»/g, '[REDACTED]'));
    expect(fresh().text(shown)).toBe(shown);
  });
}
