import { defaultRequestFields, FinalError } from '@logjam/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { json, serve, typed, until } from '../support/serve.ts';

const ESCAPE = '\u001b';
const CSI = '\u009b';
const INERT = '%s %d {{1+1}} $& :status';
const HOSTILE = `${INERT}\r\nFORGED {"level":"fatal"}\n${ESCAPE}[31mred${CSI}31m\u2028`;

describe.each(frameworks)('$name', (framework) => {
  describe.each(['json', 'logfmt', 'text', 'pretty'])('in %s', (format) => {
    async function expectInert(path, request) {
      vi.stubEnv('NO_COLOR', '1');
      onTestFinished(() => vi.unstubAllEnvs());
      const app = await serve(framework, {
        loggerOptions: { format },
        options: { request: { fields: [...defaultRequestFields, 'query', 'request_headers'] } },
        routes: { 'POST /:name': ({ params }) => Promise.reject(new FinalError(params.name)) },
      });
      await app.send(path, request);
      await until(() => expect(app.lines).toHaveLength(2));

      const text = app.text();
      expect(text).toContain(INERT);
      expect(text).not.toMatch(/^(FORGED|."level":"fatal")/m);
      expect([ESCAPE, CSI, '\r', '\u2028'].filter((control) => text.includes(control))).toEqual([]);
    }

    test('hostile text in a URL, a header, an id, an error or a body stays text', () => {
      const encoded = encodeURIComponent(HOSTILE);
      const headers = { 'user-agent': INERT + CSI, 'x-request-id': INERT + CSI };
      return expectInert(
        `/${encoded}?q=${encoded}`,
        typed('text/plain', Buffer.from(HOSTILE), headers),
      );
    });

    test('hostile text in an embedded JSON body stays text', () =>
      expectInert('/a', json({ text: HOSTILE })));
  });
});
