import codegenie from '@codegenie/serverless-express';
import awsLambdaFastify from '@fastify/aws-lambda';
import serverless from 'serverless-http';
import { describe, expect, test } from 'vitest';
import { familyOf, nodeFrameworks } from '../support/frameworks.ts';
import { captureLog } from '../support/serve.ts';

const BODY = '{"name":"Zoë","password":"hunter2"}';
const event = () => ({
  version: '2.0',
  rawPath: '/orders',
  rawQueryString: '',
  headers: { host: 'api.test', 'content-type': 'application/json' },
  requestContext: { http: { method: 'POST', path: '/orders', sourceIp: '203.0.113.9' } },
  body: BODY,
  isBase64Encoded: false,
});

const WRAPPERS = [
  ...nodeFrameworks.map((framework) => ['serverless-http', framework, (app) => serverless(app)]),
  ...familyOf('express').map((framework) => [
    'serverless-express',
    framework,
    (app) => codegenie({ app }),
  ]),
  ...familyOf('fastify').map((framework) => [
    '@fastify/aws-lambda',
    framework,
    (app) => awsLambdaFastify(app, { decorateRequest: false }),
  ]),
].map(([wrapper, framework, wrap]) => ({ wrapper, framework, wrap }));

describe.each(WRAPPERS)('$wrapper on $framework.name', ({ framework, wrap }) => {
  test.each([true, false])(
    'with parse: %s, both records are written when the handler resolves',
    async (parse) => {
      const { logger, records, failures } = captureLog();
      const routes = { 'POST /orders': () => ({ id: 7 }) };
      const { app } = await framework.build({ options: { logger }, parse, routes });
      const result = await wrap(app)(event(), {});

      const bytes_in = Buffer.byteLength(BODY);
      expect(result).toMatchObject({ statusCode: 200, body: '{"id":7}' });
      expect(records()).toMatchObject([
        { msg: 'REQUEST', bytes_in, request_body: { name: 'Zoë', password: '[REDACTED]' } },
        { msg: 'RESPONSE', level: 'info', status: 200, bytes_in, response_body: { id: 7 } },
      ]);
      expect(failures).toEqual([]);
    },
  );
});
