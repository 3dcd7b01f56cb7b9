// Runs in a process of its own, because Nest has one logger for the whole process.
import type { DynamicModule } from '@nestjs/common';
import { LogjamModule } from 'logjam/nest';
import { describe, expect, test } from 'vitest';
// @ts-expect-error: the app is plain JavaScript
import { nest } from '../../support/nest.js';
import { type Options, visit } from '../../support/visit.ts';

const factoryOf = (options: Options) =>
  class {
    createLogjamOptions = async () => options;
  };

const exporting = (provide: string | (new () => object), useValue: object): DynamicModule => ({
  module: class {},
  providers: [{ provide, useValue }],
  exports: [provide],
});

const WAYS: Record<string, (options: Options) => DynamicModule> = {
  forRoot: (options) => LogjamModule.forRoot(options),
  'useFactory, imports and inject': (options) =>
    LogjamModule.forRootAsync({
      imports: [exporting('settings', options)],
      inject: ['settings'],
      useFactory: async (settings: Options) => settings,
    }),
  provideInjectionTokensFrom: (options) =>
    LogjamModule.forRootAsync({
      provideInjectionTokensFrom: [{ provide: 'settings', useValue: options }],
      inject: ['settings'],
      useFactory: (settings: Options) => settings,
    }),
  useClass: (options) => LogjamModule.forRootAsync({ useClass: factoryOf(options) }),
  useExisting(options) {
    const Factory = factoryOf(options);
    const imports = [exporting(Factory, new Factory())];
    return LogjamModule.forRootAsync({ imports, useExisting: Factory });
  },
};

describe.each(['express', 'fastify'])('LogjamModule on %s', (platform) => {
  test.each(Object.keys(WAYS))('%s', async (way) => {
    const { answer, response } = await visit(
      nest(platform, WAYS[way]),
      { errors: { map: [[RangeError, 416]] }, enrich: () => ({ tenant: 'acme' }) },
      { run: () => Promise.reject(new RangeError('Too far')) },
    );
    expect(answer.status).toBe(416);
    expect(response).toMatchObject({ route: '/orders', tenant: 'acme' });
  });
});
