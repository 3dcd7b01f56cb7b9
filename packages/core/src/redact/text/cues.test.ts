import { expect, test } from 'vitest';
import { CueAutomaton, LAST_SYMBOL, MAX_STATES, UNKNOWN } from './cue-automaton.ts';
import { CUES, cues, cuesIn, hasCue } from './cues.ts';
import { vendorFormats } from './vendors/formats.ts';

test('no text can lead to more states than there is room for', () => {
  const seen = new Set([cues.start]);
  for (const state of seen) {
    for (let symbol = 0; symbol <= LAST_SYMBOL; symbol++) seen.add(cues.move(state, symbol));
    expect(seen.size).toBeLessThan(MAX_STATES);
  }
  expect(seen.has(UNKNOWN)).toBe(false);
});

test('cues that overlap each leave their mark', () => {
  const automaton = new CueAutomaton(() => [
    [1, ['ab\\d{2}']],
    [2, ['[bc]1']],
  ]);
  let state = automaton.start;
  const marks = [...'aab12c1'].map((character) => {
    state = automaton.move(state, character.charCodeAt(0));
    return state & LAST_SYMBOL;
  });
  expect(marks).toEqual([0, 0, 0, 2, 1, 0, 2]);
});

test.each([
  '550e8400-e29b-41d4-a716-446655440000',
  '2024-01-01T10:00:00.000Z',
  'https://shop.example/orders/12345678/items',
  'ann@example.com',
  'cus_NffrFeUfNV2Hib',
  'A classic desk for the music lover, in 2024',
])('%s has none', (text) => {
  expect(hasCue(text)).toBe(false);
});

const longestPrefix = vendorFormats()
  .flatMap(({ prefixes }) => prefixes)
  .reduce((a, b) => (b.length > a.length ? b : a));

test.each([` ${longestPrefix}`, ' 4242\u20094242\u20094242', 'xghp_', 'x-p', '@'])(
  'in a long text, %j has the same marks wherever it stands',
  (piece) => {
    const padded = (before, after) => `x${'x'.repeat(before)}${piece}${'x'.repeat(after)}`;
    const marks = Array.from({ length: 601 }, (_, at) => cuesIn(padded(at, 600 - at)));
    expect(new Set(marks)).toEqual(new Set([cuesIn(padded(0, 0))]));
  },
);

test("a link's word is marked as a segment only where a path may go on", () => {
  const isMarked = (text) => (cuesIn(text) & CUES.segment) !== 0;
  expect(['/reset/', '/tokens', '/login\\/', 'token=1', '"password":'].map(isMarked)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});
