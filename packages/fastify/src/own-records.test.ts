import { noopLogger } from '@logjam/core';
import Fastify, { LogController } from 'fastify';
import { expect, onTestFinished, test, vi } from 'vitest';
import { logjamPlugin } from './index.ts';

const logger = { stream: { write() {} } };
const logController = new LogController({ disableRequestLogging: true });

test.each([
  ['pino', { logger }, ['LOGJAM_FASTIFY_LOGGER']],
  ['pino without its request lines', { logger, logController }, []],
  ['a silent pino', { logger: { ...logger, level: 'silent' } }, []],
  ["logjam's logger", { loggerInstance: noopLogger }, []],
  ['no logger', {}, []],
])(
  'a warning says whether Fastify would log secrets itself, with %s',
  async (_, options, codes) => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    await Fastify(options).register(logjamPlugin, { logger: noopLogger });
    expect(warn.mock.calls.map(([, { code }]) => code)).toEqual(codes);
  },
);
