import { describe, expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { json, serve } from '../support/serve.ts';

const BROKEN = ['{"password": hunter2}', '{"name":"Ada","new_password":hunter2,"age":36}'];

describe.each(frameworks)('$name', (framework) => {
  describe.each(BROKEN)('%s', (body) => {
    async function expectNowhere(spec) {
      const app = await serve(framework, { routes: { 'POST /': () => ({}) }, ...spec });
      await app.send('/', json(body));
      const { request, response } = await app.exchange();
      expect(request.request_body).toContain('MALFORMED');
      expect(response.status).toBe(400);
      expect(app.text()).not.toContain('hunter');
      return response;
    }

    test.each(['domain', 'all'])(
      "is nowhere when the app's parser fails, under %s",
      async (answer) => {
        expect((await expectNowhere({ options: { errors: { answer } } })).error.stack).toContain(
          ' at ',
        );
      },
    );

    test("is nowhere when a handler sends the parse error's message", async () => {
      async function handler({ req, send }) {
        const text = Buffer.concat(await req.toArray());
        try {
          return JSON.parse(text);
        } catch ({ message }) {
          return send({ message, n: 1 }, { status: 400 });
        }
      }
      const { response_body } = await expectNowhere({
        parse: false,
        routes: { 'POST /': handler },
      });
      expect(response_body).toEqual({ message: expect.stringContaining('Unexpected token'), n: 1 });
    });
  });
});
