import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fresh } from '../fresh.test-helper.ts';
import { isOrdinary, secrets } from './url.test-helper.ts';

const numRuns = Number(process.env.LOGJAM_DRAWS ?? 20_000);
/** No short cut is taken with this last parameter. */
const isChanged = (url, under) => fresh(under).url(`${url}&z=^`) !== `${url}&z=^`;

const pieces = (text) =>
  fc.array(fc.constantFrom(...text.trim().split(/\s+/)), { maxLength: 4, size: 'max' });
const VALUES = `
  a 7 blue Zk3xQ9vLm2Hq7Tz1pW5sXc8R password pin bearer basic YW5uOmh1bnRlcjI mysql -p -token eyJ
  hbGciOiJIUzI1NiJ9.e30.c2ln 4111 4111111111111111 111111111111 sk_live_ AKIA ghp_ ann db.example
  + + %20 %20 %2 %3 %34 %3A %3D %25 %2B %2F %40 %26 %0A %22 %C2%A0 %73 k_live_ : / // @ = , . - ? ; [ ]
  reset hooks ssword Ada Roe 07700900123 1815-12-10 203.0.113.9 passport user`;
const NAMES = `
  q page id name type label value content code key token diagnosis pass word sk_live_
  Zk3xQ9vLm2Hq7Tz1pW5sXc8R [ ] %5B %5D %70 assword . _ + lt; amp; reset
  user first phone number [number] [name] .name [type] dob to address [line] mfa [code] [0] [1] []`;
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

test.each([
  ['by default', secrets],
  ['with personal data hidden', secrets.extend({ personal: true })],
])('%s, the long way hides nothing in an ordinary URL', (_, under) => {
  expect(isOrdinary('/?a=1&z=^', under)).toBe(false);
  const all = fc.sample(urls, { seed: 1, numRuns });
  const ordinary = all.filter((url) => isOrdinary(url, under));
  expect(ordinary.filter((url) => isChanged(url, under))).toEqual([]);
  expect(ordinary.filter((url) => url.includes('=')).length).toBeGreaterThan(500);
  expect(all.filter((url) => isChanged(url, under)).length).toBeGreaterThan(500);
});

test('nor does it in any two of these parameters', () => {
  const under = secrets.extend({ personal: true });
  const keys = 'a name type number code data kind user phone address line mfa profile 0 1'.split(
    ' ',
  );
  const names = [...keys, ...keys.flatMap((outer) => keys.map((key) => `${outer}[${key}]`))];
  const values = [
    '7',
    'Ada',
    'password',
    'passport',
    'Secret',
    'user',
    '07700900123',
    'Zk3xQ9vLm2',
  ];
  const parameter = fc.tuple(
    fc.constantFrom('', '', 'a.', 'a[0].'),
    ...[names, values].map((list) => fc.constantFrom(...list)),
  );
  const all = fc
    .sample(fc.tuple(parameter, parameter), { seed: 2, numRuns })
    .map((pair) => `/?${pair.map(([start, name, value]) => `${start}${name}=${value}`).join('&')}`);
  expect(all.filter((url) => isOrdinary(url, under) && isChanged(url, under))).toEqual([]);
  expect(all.filter((url) => isChanged(url, under)).length).toBeGreaterThan(500);
});
