import { expect, test } from 'vitest';
import { HiddenValues } from '../echoes/hidden-values.ts';
import { fresh, unbounded } from '../fresh.test-helper.ts';
import { isOrdinary, secrets } from './url.test-helper.ts';
import { filterUrl } from './url.ts';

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

test.each(['from=2026-01-01&to=2026-02-01', 'customer=cus_12&user=7', 'page%5Bnumber%5D=2026001'])(
  'hiding personal data leaves %s its short cut',
  (query) => expect(isOrdinary(`/orders?${query}`, secrets.extend({ personal: true }))).toBe(true),
);

test('an item that the one before it names is hidden in a query too', () =>
  expect(fresh().url('/?a[0][0]=password&a[0][1]=x')).toBe(
    '/?a[0][0]=password&a[0][1]=[REDACTED]',
  ));
