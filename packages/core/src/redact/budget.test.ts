import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { custom } from './actions.ts';
import { Budget, OVER_BUDGET } from './budget.ts';
import { unbounded } from './fresh.test-helper.ts';
import { redactHeaders } from './readers/headers.ts';
import { clip, snapshot } from './readers/snapshot.ts';
import { filterUrl, showUrl } from './readers/url.ts';
import { Redaction } from './redaction.ts';
import { defaultSecrets as secrets } from './secrets.ts';

const MARKER = '[WITHHELD: too costly to filter]';
const SIZE = 16_384;
const WORDS = 'user order price total status color title city email host region'.split(' ');
const word = (at) => WORDS[at % WORDS.length];
const digest = (at, encoding) => createHash('sha384').update(`${at}`).digest(encoding);
const fill = (piece, size = SIZE) => {
  let text = '';
  for (let at = 0; text.length < size; at++) text += piece(at);
  return text.slice(0, size);
};
const layered = (text, layers) => Array.from({ length: layers }).reduce(encodeURIComponent, text);
/** Every six characters are decoded, searched again, and looked up as a key that is not ASCII. */
const HOSTILE = fill(() => '%ff]= ');
const within = (work) => work(new Redaction(secrets));

function unitsOf(work, under = secrets) {
  const redaction = unbounded(under);
  work(redaction);
  return redaction.budget.spent;
}

/** Runs `work` with exactly `units` left, and gives its result or what it threw. */
function withOnly(units, work, under = secrets) {
  const redaction = new Redaction(under);
  redaction.budget.limit = units;
  try {
    return work(redaction);
  } catch (thrown) {
    return thrown;
  }
}

describe('ordinary input takes little more than half of its allowance', () => {
  const source = readFileSync(new URL('./readers/snapshot.ts', import.meta.url), 'utf8');
  const share = (text) => text.length * 6.7;

  test.each(
    Object.entries({
      prose: () => 'Note: the basic plan is 5% off until Friday, for anyone who asks. ',
      log: (n) => `2024-01-01T10:00:00Z level=info path=/${word(n)}?p=${n} ms=12 msg="all done"\n`,
      html: (n) => `<li class="row"><a href="/${word(n)}?id=${n}">A link to it</a></li>\n`,
      yaml: (n) => `- name: ${word(n)}\n  ${word(n + 1)}: ${n}\n  type: ${word(n + 2)}\n`,
      env: (n) => `APP_${n}_${n % 3 ? 'HOST' : 'PASSWORD'}=${digest(n, 'hex').slice(0, 12)}\n`,
      source: () => source,
      stack: (n) => `    at ${word(n)} (/app/node_modules/${word(n)}/index.js:${n}:15)\n`,
      base64: (n) => digest(n, 'base64'),
    }),
  )('%s', (_, piece) => {
    for (const text of [fill(piece), fill(piece, 10 * SIZE)])
      expect(unitsOf((redaction) => redaction.text(text))).toBeLessThan(share(text));
  });

  test('a URL of nothing but short, escaped parameters fits', () => {
    const url = `/find?${fill((n) => `filter%5B${word(n)}%5D=${word(n + 1)}+${word(n + 2)}&id=${digest(n, 'hex').slice(0, 8)}&`)}`;
    expect(unitsOf((redaction) => filterUrl(url, false, redaction))).toBeLessThan(1.5 * share(url));
  });

  test('a thousand distinct keys', () => {
    const value = Object.fromEntries(
      Array.from({ length: 1000 }, (_, n) => [`${word(n)}_${word(n + 3)}${n}`, n]),
    );
    expect(unitsOf((redaction) => snapshot(value, redaction))).toBeLessThan(
      share(JSON.stringify(value)),
    );
  });
});

test.each([0, 1, 3])('dots in a host cost what letters do, in %i layers of encoding', (layers) => {
  const cost = (filler) =>
    unitsOf((redaction) => redaction.text(layered(`@http://a${filler.repeat(16_000)}:x`, layers)));
  expect(cost('.')).toBeLessThan(cost('z') * 1.01);
});

test('an object with many payloads has its labels read once', () => {
  const spelling = (n) => `${'_'.repeat(n % 26)}value${'-'.repeat(n / 26)}`;
  const cost = (keys, payloads) => {
    const names = [
      ...Array.from({ length: keys }, (_, n) => `${'someLongName'.repeat(20)}${n}`),
      ...Array.from({ length: payloads }, (_, n) => spelling(n)),
    ];
    return unitsOf((redaction) =>
      snapshot(Object.fromEntries(names.map((name) => [name, 1])), redaction),
    );
  };
  expect(cost(250, 660)).toBeLessThan(2 * (cost(250, 0) + cost(0, 660)));
});

test('a cache changes neither the units nor the result', () => {
  const own = secrets.extend({ keys: ['dob'] });
  // As the fields of a record read a host or a user agent.
  const recurring = (text, redaction) => (own.isHarmless(text) ? text : redaction.show(text));
  const work = (redaction) => recurring('agent/1 (dob=1; myApiToken: x)', redaction);
  const units = unitsOf(work, own);
  expect(units).toBeGreaterThan(100);
  expect(unitsOf(work, own)).toBe(units);

  const costly = HOSTILE.slice(0, 170);
  const poor = () => withOnly(0, (redaction) => recurring(costly, redaction), own);
  const first = poor();
  expect(recurring(costly, unbounded(own))).toBe(costly);
  expect(poor()).toBe(first);
});

test.each([
  [
    'text',
    (redaction) => redaction.text(`<pin>S</pin> q=${layered('{"token":"S"}', 2)} --password S`),
  ],
  ['url', (redaction) => filterUrl('/a?token=S&next=%2Fb%3Fpin%3DS', false, redaction)],
  ['cookies', (redaction) => redaction.cookies('a=S; b=S', 'cookie')],
  [
    'a function rule',
    (redaction) => custom(String).apply({ type: 'string', text: 'pin=S' }, redaction),
  ],
])('%s gives its whole result or throws, wherever the budget ends', (_, work) => {
  const [whole, price] = [work(unbounded()), unitsOf(work)];
  for (let units = 0; units < price; units += 5) expect(withOnly(units, work)).toBe(OVER_BUDGET);
  expect(withOnly(Math.ceil(price / 5) * 5, work)).toBe(whole);
});

describe('what the budget does not reach is withheld', () => {
  test('a text keeps its filtered start, and no half of a secret', () => {
    const text = `a pin=S3 ${'word '.repeat(200)}card 4242 4242 4242 4242 ${HOSTILE}`;
    expect(within((redaction) => clip(text.slice(0, SIZE), redaction))).toBe(
      `a pin=[REDACTED] ${'word '.repeat(200)}card [REDACTED]${MARKER}`,
    );
    expect(within((redaction) => redaction.show(HOSTILE))).toBe(MARKER);
  });

  test('a URL keeps its filtered start', () => {
    const shown = within((redaction) =>
      showUrl(`/a?pin=a b&c=${'c'.repeat(1100)}&${HOSTILE}`, redaction),
    );
    expect(shown).toBe(`/a?pin=[REDACTED]&c=${'c'.repeat(1011)}${MARKER}`);
  });

  test('a costly header leaves the others as they were', () => {
    const headers = { a: HOSTILE, cookie: 'a=b;'.repeat(4000), authorization: 'S', host: 'h:80' };
    expect(within((redaction) => redactHeaders(headers, redaction))).toEqual({
      a: MARKER,
      cookie: MARKER,
      authorization: '[REDACTED]',
      host: 'h:80',
    });
  });

  test('a costly value leaves the others as they were', () => {
    const value = { a: HOSTILE, list: [HOSTILE, 'fine'], password: 'S', n: 1 };
    expect(within((redaction) => snapshot(value, redaction))).toEqual({
      a: MARKER,
      list: [MARKER, 'fine'],
      password: '[REDACTED]',
      n: 1,
    });
  });

  test('a snapshot shows no secret, wherever the budget ends', () => {
    const value = { value: 'S3', name: 'my_pin', v1Token: 'S3', pairs: [['pin', 'S3']] };
    for (let units = 0; units < 2000; units += 5)
      expect(JSON.stringify(withOnly(units, (redaction) => snapshot(value, redaction)))).toMatch(
        /^(?!.*S3)./,
      );
  });
});

test('a budget counts the work of a part under other secrets, and none of another budget', () => {
  const budget = new Budget();
  const redaction = new Redaction(secrets, undefined, budget);
  redaction.budget.charge('byte', 2);
  redaction.under(secrets.extend({ keys: ['dob'] })).budget.charge('byte', 4);
  new Redaction(secrets).budget.charge('byte', 8);
  expect(budget.spent).toBe(3);
});
