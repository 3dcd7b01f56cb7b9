import { afterEach, expect, test, vi } from 'vitest';
import { Budget } from '../../redact/budget.ts';
import { Redaction } from '../../redact/redaction.ts';
import { defaultSecrets } from '../../redact/secrets.ts';
import { serializeError } from './serialize.ts';

const TOO_COSTLY = '[WITHHELD: too costly to filter]';

afterEach(() => vi.restoreAllMocks());

/** The logged links of a chain in which every wrapper quotes `text`. */
function linksQuoting(text, length) {
  let error: Error | undefined;
  for (let at = 0; at < length; at++) error = new TypeError(`${at}: ${text}`, { cause: error });
  const links = [serializeError(error, new Redaction(defaultSecrets))];
  while (links.at(-1).cause) links.push(links.at(-1).cause);
  return links;
}

test('a chain that quotes many broken issue lists parses few, and keeps its types and frames', () => {
  const parse = vi.spyOn(JSON, 'parse');
  const links = linksQuoting('[{"code":]'.repeat(1600), 10);
  expect(parse.mock.calls.length).toBeLessThan(400);
  const link = { type: 'TypeError', message: TOO_COSTLY, stack: expect.stringContaining('cost.') };
  expect(links).toMatchObject(Array(10).fill(link));
});

test('the search for an excerpt among many quotes is paid for', () => {
  const links = linksQuoting(`${'"'.repeat(16_000)}x is not valid JSON`, 3);
  expect(links.at(-1).message).toBe(TOO_COSTLY);
});

test('a chain that quotes an ordinary body is shown', () => {
  const order = (id) => ({ id, name: 'Desk lamp', url: `https://shop.example/${id}`, price: 12.5 });
  const body = JSON.stringify(Array.from({ length: 200 }, (_, id) => order(id)));
  for (const { message } of linksQuoting(body, 3)) {
    expect(message).toContain(body.slice(0, 8000));
  }
});

test('a long chain of ordinary errors is shown', () => {
  const links = linksQuoting('GET https://shop.example/orders?page=2 failed: status=502', 60);
  expect(JSON.stringify(links[0])).not.toContain('WITHHELD');
});

test('so is one that is found inside another input, where it has no turns of its own', () => {
  const frame =
    '\n    at Layer.handle (file:///srv/app/node_modules/.pnpm/router@2.2.0/lib/layer.js:152:17)';
  let error: Error | undefined;
  for (let at = 0; at < 60; at++) {
    error = Object.assign(new Error('x', { cause: error }), {
      stack: `Error: x${frame.repeat(20)}`,
    });
  }
  const logged = serializeError(error, new Redaction(defaultSecrets));
  expect(JSON.stringify(logged)).not.toContain('WITHHELD');
});

test.each(['%&', '%2525a=', 'a:', 'a=b ', '[{"code":]', '"'])(
  'an error that quotes 16 KB of %j stops at about 300,000 units',
  (unit) => {
    const budget = new Budget();
    const message = `${unit.repeat(16_384 / unit.length)} is not valid JSON`;
    const logged = serializeError(
      new RangeError(message),
      new Redaction(defaultSecrets, undefined, budget),
    );
    expect(logged).toMatchObject({ type: 'RangeError', stack: expect.stringContaining('cost.') });
    expect(budget.spent).toBeLessThan(310_000);
  },
);
