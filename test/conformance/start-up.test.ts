import { Json } from '@logjam/core';
import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';

const later = async () => true;

const WRONG = [
  [{ bodys: false }, 'Did you mean "bodies"?'],
  [{ logger: 'stdout' }, 'logger must be'],
  [{ request: { feilds: [] } }, 'Did you mean "fields"?'],
  [{ request: { fields: ['useragent'] } }, 'Did you mean "user_agent"?'],
  [{ request: { fields: ['status'] } }, 'Put it in response.fields'],
  [{ request: { level: () => 'info' } }, 'request.level'],
  [{ request: 'yes' }, 'request must be an object'],
  [{ response: { level: 'warning' } }, 'Did you mean "warn"?'],
  [{ response: { level: later } }, 'response.level must not be async'],
  [{ response: { fields: 'status' } }, 'response.fields must be an array'],
  [{ response: { message: 1 } }, 'response.message must be a string'],
  [{ bodies: 'yes' }, 'bodies must be an object'],
  [{ bodies: { limit: '16kb' } }, 'bodies.limit must be a number of bytes'],
  [{ bodies: { limit: Number.POSITIVE_INFINITY } }, 'bodies.limit must be a number of bytes'],
  [{ bodies: { when: 'errors' } }, 'Did you mean "error"?'],
  [{ bodies: { when: later } }, 'bodies.when must not be async'],
  [{ bodies: { when: 'error' }, response: false }, 'cannot go with response: false'],
  [{ bodies: { embed: 'no' } }, 'bodies.embed must be a boolean'],
  [{ redact: { key: ['a'] } }, 'Did you mean "keys"?'],
  [{ formatters: { 'text/x': 'Json' } }, 'the formatter for text/x'],
  [{ filters: [['application/json', Json, [['$.a', 'redcat']]]] }, 'Did you mean "redact"?'],
  [{ filters: [['application/json', Json, [['$.a[', 'redact']]]] }, '$.a['],
  [{ skip: ['health'] }, "an exact path such as '/health'"],
  [{ skip: ['/static/*'] }, "an exact path such as '/health'"],
  [{ skip: ['/u/:id'] }, "an exact path such as '/health'"],
  [{ format: 'json' }, 'call configure({ format })'],
  [{ level: 'debug' }, 'createLogger({ level })'],
  [{ skip: later }, 'skip must not be async'],
  [{ sample: 10 }, 'sample must be a number from 0 to 1'],
  [{ id: { heder: 'x-id' } }, 'Did you mean "header"?'],
  [{ id: { header: 'x id' } }, "id.header must be a header's name"],
  [{ id: { generate: later } }, 'id.generate must not be async'],
  [{ errors: { answer: 'al' } }, 'Did you mean "all"?'],
  [{ errors: { map: [[TypeError, 200]] } }, 'a status from 400 to 599'],
  [{ context: 'yes' }, 'context must be a boolean'],
  [{ enrich: later }, 'enrich must not be async'],
];

const WRONG_FOR_A_ROUTE = [
  [{ skipp: true }, 'Did you mean "skip"?'],
  [{ bodies: { limit: 10 } }, "a route's bodies must be false"],
  [{ redact: { keep: ['password'] } }, 'unknown option "keep"'],
  [{ filters: [['application/json', Json, [['$.a', 'hide']]]] }, 'unknown action "hide"'],
];

describe.each(frameworks)('$name', (framework) => {
  test.each(WRONG)('%o is refused', async (options, message) => {
    await expect(framework.build({ options })).rejects.toThrow(message);
  });

  test.each(WRONG_FOR_A_ROUTE)('%o is refused on a route', async (logjam, message) => {
    const routes = { 'GET /': { handler: () => ({}), logjam } };
    await expect(framework.build({ options: {}, routes })).rejects.toThrow(message);
  });
});
