// Runs in a process of its own, as Sentry keeps its client in a global.
import { createRedactor } from '@logjam/core';
import * as Sentry from 'sentry11';
import { expect, onTestFinished, test } from 'vitest';

test("Sentry 11's spans and logs lose their secrets, and keep their ids and times", async () => {
  const redact = createRedactor({ patterns: [/[\da-f]{10,}/] });
  const items = [];
  Sentry.init({
    dsn: 'http://0123456789abcdef0123456789abcdef@localhost/1',
    tracesSampleRate: 1,
    sendClientReports: false,
    defaultIntegrations: [],
    ...{ beforeSend: redact, beforeSendSpan: redact, beforeSendLog: redact },
    transport: () => ({
      async send([, envelope]) {
        items.push(...envelope.flatMap(([, payload]) => payload.items ?? []));
        return {};
      },
      flush: async () => true,
    }),
  });
  onTestFinished(() => Sentry.close());

  const body = '{"query":"mutation($p: String) { login(password: $p) }","variables":{"p":"47x1"}}';
  const attributes = { 'http.request.body.data': body };
  const ids = Sentry.startSpan({ name: 'POST /graphql', attributes }, (span) => {
    Sentry.startSpan({ name: 'query', attributes: { 'db.password': 'hunter2' } }, () => {});
    Sentry.logger.info('login with password=hunter2');
    return span.spanContext();
  });
  await Sentry.flush();

  expect(JSON.stringify(items)).not.toMatch(/hunter2|47x1/);
  expect(items.find(({ body }) => body).body).toBe('login with password=[REDACTED]');
  expect(items.find(({ name }) => name === 'query')).toMatchObject({
    ...{ trace_id: ids.traceId, parent_span_id: ids.spanId },
    ...{ start_timestamp: expect.any(Number), end_timestamp: expect.any(Number) },
    attributes: { 'sentry.segment.id': { value: ids.spanId } },
  });
  const { attributes: sent } = items.find(({ is_segment }) => is_segment);
  expect(sent['http.request.body.data'].value).toBe(body.replace('47x1', '[REDACTED]'));
});
