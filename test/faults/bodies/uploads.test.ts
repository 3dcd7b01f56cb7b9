import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { nodeFrameworks } from '../../support/frameworks.ts';
import { parseUploads } from '../../support/middleware.ts';
import { serve } from '../../support/serve.ts';

test.each(nodeFrameworks)('$name: the fields after a large file are shown', async (framework) => {
  const app = await serve(framework, {
    parse: false,
    after: parseUploads,
    routes: { 'POST /': ({ req }) => ({ size: req.upload.length }) },
  });
  const body = new FormData();
  body.append('file', new Blob([randomBytes(300_001)], { type: 'image/png' }), 'beach.png');
  body.append('title', 'Holiday');
  body.append('password', 'hunter2');
  const answer = await fetch(app.url, { method: 'POST', body });
  expect(await answer.json()).toEqual({ size: 300_001 });

  const { request } = await app.exchange();
  expect(request.request_body).toBe(
    'file=[file beach.png, image/png, 300001 bytes]\ntitle=Holiday\npassword=[REDACTED]',
  );
});
