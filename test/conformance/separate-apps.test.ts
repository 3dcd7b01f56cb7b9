import { expect, test } from 'vitest';
import { everyTransport } from '../support/frameworks.ts';
import { serve } from '../support/serve.ts';

test.each(everyTransport)(
  '$name: an app that shares the logger keeps its rules to itself',
  async (framework) => {
    const shop = await serve(framework);
    const admin = await serve(framework, { options: { logger: shop.logger, bodies: false } });
    await admin.http.get('/').expect(404);
    await shop.waitFor('RESPONSE');

    await shop.http.post('/nowhere').send({ item: 'kettle' }).expect(404);
    expect((await shop.waitFor('REQUEST', 2))[1].request_body).toEqual({ item: 'kettle' });
  },
);
