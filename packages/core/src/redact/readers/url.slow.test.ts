import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fresh } from '../fresh.test-helper.ts';
import { isOrdinary, secrets } from './url.test-helper.ts';

/** A literal to look for takes every short cut away. */
const thorough = secrets.extend({ values: ['\u0001never there'] });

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
