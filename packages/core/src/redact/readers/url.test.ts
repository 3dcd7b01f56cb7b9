import fc from 'fast-check';
import { expect, test } from 'vitest';
import { HiddenValues } from '../echoes/hidden-values.ts';
import { fresh, unbounded } from '../fresh.test-helper.ts';
import { defaultSecrets } from '../secrets.ts';
import { filterUrl } from './url.ts';

const secrets = defaultSecrets.extend({ keys: ['diagnosis'] });
/** A literal to look for takes every short cut away. */
const thorough = secrets.extend({ values: ['\u0001never there'] });

/** Whether a URL takes the short cut, which is the only way past the search of its text. */
function isOrdinary(url) {
  const redaction = unbounded(secrets);
  let isSearched = false;
  redaction.text = (text) => {
    isSearched = true;
    return text;
  };
  filterUrl(url, false, redaction);
  return !isSearched;
}

test("a link's parameters are read past one that its name hides", () => {
  expect(fresh(secrets).url('/reset?pin=1&a=ZqG9mZCSx7Kp')).toBe(
    '/reset?pin=[REDACTED]&a=[REDACTED]',
  );
});

test('a session id in the path is remembered without the query behind it', () => {
  const hidden = new HiddenValues();
  filterUrl('/a;jsessionid=Zq9hunter2?pin=1', false, unbounded(secrets, hidden));
  expect(hidden.shownFor('Zq9hunter2')).toBe('[REDACTED]');
});

test.each([
  '/',
  '/users/7?page=2&limit=50',
  '/search?q=blue+shoes&sort=-price&',
  '/orders?since=2026-03-01T10%3A00%3A00Z&filter%5Bstatus%5D=open&verbose',
  '/wiki/Caf%C3%A9?%24top=5&ids[]=1,2',
  'https://shop.example/orders?utm_source=newsletter',
])('%s is ordinary', (url) => {
  expect(isOrdinary(url)).toBe(true);
});

const pieces = (text) =>
  fc.array(fc.constantFrom(...text.trim().split(/\s+/)), { maxLength: 4, size: 'max' });
const VALUES = `
  a 7 blue Zk3xQ9vLm2Hq7Tz1pW5sXc8R password pin bearer basic YW5uOmh1bnRlcjI mysql -p -token eyJ
  hbGciOiJIUzI1NiJ9.e30.c2ln 4111 4111111111111111 111111111111 sk_live_ AKIA ghp_ ann db.example
  + + %20 %20 %2 %3 %34 %3A %3D %25 %2B %2F %40 %26 %0A %22 %C2%A0 %73 k_live_ : / // @ = , . - ? ; [ ]
  reset hooks ssword`;
const NAMES = `
  q page id name type label value content code key token diagnosis pass word sk_live_
  Zk3xQ9vLm2Hq7Tz1pW5sXc8R [ ] %5B %5D %70 assword . _ + lt; amp; reset`;
const PATHS =
  '/ / /users /7 /verify /Zk3xQ9vLm2Hq7Tz1pW5sXc8R %20 %3A %C3%A9 https://a.example : @ +';
const urls = fc
  .tuple(
    pieces(PATHS),
    fc.array(fc.tuple(pieces(NAMES), fc.constantFrom('=', '=', '=', ''), pieces(VALUES)), {
      maxLength: 2,
    }),
  )
  .map(
    ([path, query]) => `${path.join('')}?${query.map((each) => each.flat().join('')).join('&')}`,
  );

test('no detector finds anything in an ordinary URL', () => {
  const all = fc.sample(urls, { seed: 1, numRuns: 20_000 });
  const ordinary = all.filter(isOrdinary);
  expect(ordinary.filter((url) => fresh(thorough).url(url) !== url)).toEqual([]);
  expect(ordinary.filter((url) => url.includes('=')).length).toBeGreaterThan(500);
  expect(all.filter((url) => fresh(thorough).url(url) !== url).length).toBeGreaterThan(500);
});

test.each([
  '/x?name=password&value=hunter2',
  '/x?a%5Bname%5D=password&a%5Bvalue%5D=hunter2',
  '/x?property=password&content=hunter2',
  '/x?note=Bearer+hunter2Zk3x',
  '/x?next=%2Fa%3Fpassword%3Dhunter2',
  '/x?%70assword=hunter2',
  '/x?card=4111+1111+1111+1111',
  '/x?diagnosis=flu',
])('%s is not', (url) => {
  expect(isOrdinary(url)).toBe(false);
  expect(fresh(secrets).url(url)).toContain('[REDACTED]');
});
