import { createHash, randomBytes } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { nodeFrameworks } from '../../support/frameworks.ts';
import { MULTIPART, parseUploads, upload } from '../../support/middleware.ts';
import { serve, step, typed, until } from '../../support/serve.ts';

const file = randomBytes(1_000_000);
const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');
const authenticate = step((req) => until(() => expect(req.readableLength).toBeGreaterThan(0)));

describe.each(nodeFrameworks)('$name', (framework) => {
  test.each(['in front of', 'behind'])(
    'with async authentication %s logjam, the upload is whole',
    async (place) => {
      const app = await serve(framework, {
        parse: false,
        before: place === 'in front of' ? authenticate : undefined,
        after(app, kit) {
          if (place === 'behind') authenticate(app, kit);
          return parseUploads(app, kit);
        },
        routes: { 'POST /': ({ req }) => ({ sha: digest(req.upload) }) },
      });
      const sent = upload(file);
      const { body } = await app.send('/', typed(MULTIPART, sent));
      const { request } = await app.exchange();

      expect(JSON.parse(body).sha).toBe(digest(file));
      expect(request.bytes_in).toBe(sent.length);
      expect(JSON.stringify(request.request_body)).toMatch(/password.*\[REDACTED\].*Ada.*a\.bin/);
      expect(app.text()).not.toContain('hunter2');
      expect(app.text().length).toBeLessThan(2000);
    },
  );
});
