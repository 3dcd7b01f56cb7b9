const person = (n) => ({
  id: 100_000 + n,
  uuid: `9b1deb4d-3b7d-4bad-9bdd-${(0x2b0d7b3dcb6d + n * 7919).toString(16)}`,
  name: `Customer ${n < 100 ? n : n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`,
  email: `customer${n}@example.com`,
  password: `correct-horse-${n}`,
  active: n % 3 !== 0,
  balance: Math.round(n * 1337.7) / 100,
  created_at: new Date(1_700_000_000_000 + n * 86_400_123).toISOString(),
  avatar: `https://cdn.example.com/avatars/${n}.png`,
  address: { street: `${n} Analytical Row`, city: 'London', postcode: 'N1 7GU', country: 'GB' },
  tags: ['newsletter', 'returning'],
  note: 'Prefers delivery in the morning, and asked us to leave parcels with the porter.',
});

/** A list of customers whose JSON is about `bytes` long, with a secret in each and one at the top. */
export function customers(bytes, first = 1) {
  const document = { token: 'tok_2f9c1e7ab4', page: 1, customers: [] };
  const size = JSON.stringify(person(50)).length + 1;
  for (let n = 0; n < Math.max(Math.round(bytes / size), 1); n++)
    document.customers.push(person(first + n));
  return document;
}

export const PAYLOADS = { none: undefined, small: customers(1000), large: customers(63_000) };
