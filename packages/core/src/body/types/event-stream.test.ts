import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Json } from '../body-types.ts';
import { CUT, R, show } from '../show.test-helper.ts';

const events = (body, options) => show('text/event-stream', body, options);

test("filters each event's data, over all its lines, with the rules for JSON too", () => {
  const body =
    ': ping\r\n\r\nid: 1\r\nevent: login\r\ndata: {"password":\r\ndata:"x","born":1}\r\n\r\ndata: [DONE]\r\n\r\n';
  expect(events(body, { filters: [['application/json', Json, [['$.born', 'redact']]]] })).toBe(
    `: ping\n\nid: 1\nevent: login\ndata: {"password":"${R}","born":"${R}"}\n\ndata: [DONE]\n\n`,
  );
});

test('text data is searched, and hidden if the event names a secret', () => {
  expect(
    events('data: pin=1\n\nevent: access_token\ndata: abc\n\nevent: token\ndata: Hello\n\n'),
  ).toBe(`data: pin=${R}\n\nevent: access_token\ndata: ${R}\n\nevent: token\ndata: Hello\n\n`);
});

test('a broken event does not cost the next one', () => {
  expect(events('data: {"pin":x}\n\ndata: {"pin":"12', { cut: true })).toBe(
    `data: {"pin":...[MALFORMED JSON at offset 7]\n\ndata: {"pin":"${R}${CUT}`,
  );
});

test('an event that is read where it lies shows what it would by itself', () => {
  const data = fc.constantFrom(
    ...['{"a":1}', '{"pin":"1234"}', '{"a": [1, "é"]}', '{"a":"\x7f"}', '{"a":1} x', '{"a":"b'],
    ...['{"name":"pin","value":1}', '{"value":2}', '{"a":"{\\"pin\\":1}"}', '{"a":[{"b":'],
    ...['[]', '[["pin","1"]]', '[DONE]', '{ "pin": 1}', "{'pin': 1}"],
  );
  const name = fc.constantFrom('data: ', 'data:');
  const event = fc.tuple(fc.constantFrom('', 'id: 7\n', ': é\n', ': pin=1\n'), name, data);
  const agrees = (events) => {
    // Only data on an event's last line is read where it lies.
    const [usual, other] = ['', ':\n'].map((comment) =>
      events.map((lines) => `${lines.join('')}\n${comment}\n`).join(''),
    );
    expect(show('text/event-stream', usual)).toBe(
      show('text/event-stream', other).replaceAll('\n:\n', '\n'),
    );
  };
  fc.assert(fc.property(fc.array(event, { maxLength: 5 }), agrees), { seed: 17, numRuns: 300 });
});

test.each([
  [`id: ghp_${'a1B2'.repeat(9)}`, `id: ${R}`],
  ['id: 7 pin=1', `id: 7 pin=${R}`],
  ['event: text.delta\npin: 1', `event: text.delta\npin: ${R}`],
  ['id: abc', `id: ${R}`, { keys: ['id'] }],
  ['id: abcdef', `id: ${R}`, { values: ['abcdef'] }],
])('the field %j is searched', (line, shown, redact) => {
  expect(events(`${line}\ndata: {}\n\n`, { redact })).toBe(`${shown}\ndata: {}\n\n`);
});
