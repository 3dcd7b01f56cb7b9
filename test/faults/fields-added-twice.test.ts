import { addFields } from '@logjam/core';
import { expect, test } from 'vitest';
import { frameworks } from '../support/frameworks.ts';
import { GET, serve, step } from '../support/serve.ts';

test.each(frameworks)(
  '$name: a field that is added twice is there once, with the later value',
  async (framework) => {
    const app = await serve(framework, {
      after: step(() => addFields({ userId: 'anonymous' })),
      routes: { 'GET /': () => addFields({ userId: 'ada' }) },
    });
    await app.send('/', GET);
    await app.exchange();
    expect(app.lines.at(-1).match(/"userId\w*":"\w+"/g)).toEqual(['"userId":"ada"']);
  },
);
