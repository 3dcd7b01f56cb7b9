import fc from 'fast-check';
import { expect, test } from 'vitest';
import { show, shower } from '../../packages/core/src/body/show.test-helper.ts';
import { unbounded } from '../../packages/core/src/redact/fresh.test-helper.ts';
import { snapshot } from '../../packages/core/src/redact/readers/snapshot.ts';
import { Redaction } from '../../packages/core/src/redact/redaction.ts';
import { defaultSecrets } from '../../packages/core/src/redact/secrets.ts';

const SLOT = '§';
// No `key`: in XML alone, `<key>` names the element after it, as in a property list.
const key = fc.constantFrom(
  ...['password', 'apiKey', 'client_secret', 'credentials', 'token', 'otp', 'cvv', 'session'],
  ...['name', 'value', 'field', 'type', 'code', 'phone', 'data', 'kind', 'user', 'note', 'id'],
);
const leaf = fc.constantFrom(
  ...[SLOT, SLOT, SLOT, `pin=${SLOT}`, `Bearer ${SLOT}`, `postgres://app:${SLOT}@db/a`],
  ...['password', 'Secret', 'colour', '+15550100199'],
);
const objectOf = (value) => fc.dictionary(key, value, { minKeys: 1, maxKeys: 4 });
const documents = objectOf(fc.oneof(leaf, objectOf(fc.oneof(leaf, objectOf(leaf)))));

/** The document with a value of its own in each slot. */
function planted(document) {
  let count = 10;
  return JSON.parse(JSON.stringify(document).replaceAll(SLOT, () => `Zq${count++}x7Kp2mW9vB4nT6`));
}

const asXml = (value) =>
  typeof value === 'string'
    ? value
    : Object.entries(value)
        .map(([name, inner]) => `<${name}>${asXml(inner)}</${name}>`)
        .join('');
const asPairs = (value, path) =>
  typeof value === 'string'
    ? [[path, value]]
    : Object.entries(value).flatMap(([name, inner]) =>
        asPairs(inner, path ? `${path}[${name}]` : name),
      );
const shownIn = (text) => (text.match(/Zq\d+x7Kp/g) ?? []).sort();

test('JSON, XML, a form and a live object hide the same values', () => {
  let [hidden, shown] = [0, 0];
  const agrees = (document) => {
    const json = JSON.stringify(document);
    const form = `${new URLSearchParams(asPairs(document, ''))}`;
    const expected = shownIn(show('application/json', json));
    expect({
      xml: shownIn(show('application/xml', `<r>${asXml(document)}</r>`)),
      form: shownIn(show('application/x-www-form-urlencoded', form)),
      live: shownIn(JSON.stringify(snapshot(document, unbounded()))),
    }).toEqual({ xml: expected, form: expected, live: expected });
    shown += expected.length;
    hidden += shownIn(json).length - expected.length;
  };
  // Under one key, as a form's own `code` or `key` is taken for a credential.
  const nested = documents.map((document) => planted({ body: document }));
  fc.assert(fc.property(nested, agrees), { seed: 1, numRuns: 1000 });
  expect(Math.min(hidden, shown)).toBeGreaterThan(200);
});

test('a command in a list of lists is hidden in a body as in a field', () => {
  const commands = [['HSET', 'k', 'password', 'hunter2']];
  const expected = [['HSET', 'k', 'password', '[REDACTED]']];
  expect(JSON.parse(show('application/json', JSON.stringify(commands)))).toEqual(expected);
  expect(snapshot(commands, unbounded())).toEqual(expected);
});

test('they give the same personal values a pseudonym', () => {
  const redact = { personal: { key: 'a key for these tests alone' } };
  const [secrets, showing] = [defaultSecrets.extend(redact), shower({ redact })];
  const name = fc.constantFrom(
    ...['customer', 'name', 'email', 'last_name', 'phone', 'number', 'address', 'line', 'city'],
    ...['type', 'value', 'data', 'account', 'sort_code', 'dob', 'year', 'ip', 'server', 'password'],
  );
  const value = fc.constantFrom(
    ...['Ada Lovelace', 'ada@example.com', '07700900461', '9 High Street', '203.0.113.9', '1957'],
    ...['passport', 'last_name', 'A', 'password'],
  );
  const group = (inner) => fc.dictionary(name, inner, { minKeys: 1, maxKeys: 4 });
  const pseudonyms = (text) => text.match(/hmac:\w+/g) ?? [];
  let count = 0;
  const agrees = (body) => {
    const document = { body };
    const expected = pseudonyms(showing('application/json', JSON.stringify(document)));
    const form = `${new URLSearchParams(asPairs(document, ''))}`;
    expect({
      xml: pseudonyms(showing('application/xml', `<r>${asXml(document)}</r>`)),
      form: pseudonyms(showing('application/x-www-form-urlencoded', form)),
      live: pseudonyms(JSON.stringify(snapshot(document, new Redaction(secrets)))),
    }).toEqual({ xml: expected, form: expected, live: expected });
    count += expected.length;
  };
  const bodies = group(fc.oneof(value, group(fc.oneof(value, group(value)))));
  fc.assert(fc.property(bodies, agrees), { seed: 1, numRuns: 1000 });
  expect(count).toBeGreaterThan(1000);
});
