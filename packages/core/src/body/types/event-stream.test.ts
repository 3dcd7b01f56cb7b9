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
