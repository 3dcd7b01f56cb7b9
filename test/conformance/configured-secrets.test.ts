import { configure, log } from '@logjam/core';
import { expect, onTestFinished, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { serve } from '../support/serve.ts';

test.each(everyTransport)(
  '$name: what configure made secret stays so under another logger',
  async (framework) => {
    configure({ redact: { keys: ['dob'] } });
    onTestFinished(() => configure({ redact: undefined }));
    const app = await serve(framework, {
      routes: { 'POST /': ({ body }) => log.info('seen', body) },
    });
    await app.http.post('/').send({ dob: '1990' });
    const { request } = await app.exchange();
    expect([request.request_body.dob, app.records('seen')[0].dob]).toEqual([
      '[REDACTED]',
      '[REDACTED]',
    ]);
  },
);
