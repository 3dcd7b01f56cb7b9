import { expect, test } from 'vitest';
import { shower } from '../../packages/core/src/body/show.test-helper.ts';
import { testEveryCut } from './cuts.ts';

const show = shower();

testEveryCut({ compressed: false });

test('a card number shows no five digits wherever it is cut', () => {
  for (const [type, body] of [
    ['text/plain', 'pay 4242 4242 4242 4242 now'],
    ['application/json', '{"note":"pay 4242424242424242 now"}'],
    ['application/x-www-form-urlencoded', 'note=pay+4242%204242%204242%204242&a=1'],
  ]) {
    for (let end = 1; end < body.length; end++) {
      expect(
        show(type, body.slice(0, end), { cut: true })
          .replace(/%20|\D/g, '')
          .replace(/1$/, '').length,
      ).toBeLessThan(5);
    }
  }
});
