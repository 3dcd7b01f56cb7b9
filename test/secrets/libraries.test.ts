// Real validators, each of which quotes its input.
import Joi from 'joi';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as yup from 'yup';
import { z } from 'zod';
import { logOfFailure } from './failure.ts';

const S = 'Zq9 "hunter2"+Xw';

test.each([
  ['Joi', (body) => Joi.object({ password: Joi.string().pattern(/^\d+$/) }).validateAsync(body)],
  ['Yup', (body) => yup.object({ password: yup.number() }).validate(body)],
  ['Valibot', (body) => v.parse(v.object({ password: v.pipe(v.string(), v.email()) }), body)],
  [
    'Zod',
    (body) => z.object({ password: z.email({ error: ({ input }) => `${input}?` }) }).parse(body),
  ],
])('%s does not leak the value that it refuses', async (_, validate) => {
  const error = await logOfFailure(validate, { password: S });
  expect(error.message).toContain('[REDACTED]');
});
