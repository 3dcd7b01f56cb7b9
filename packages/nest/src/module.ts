import { log } from '@logjam/core';
import { asLogger, check, checkOptions } from '@logjam/core/adapter';
import { ConfigurableModuleBuilder, type DynamicModule, Inject, Optional } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { watchExceptions } from './errors.ts';
import { keepNestLogger, takeOverNestLogger } from './logger.ts';
import type {
  LogjamAsyncOptions,
  LogjamOptions,
  PlatformRequest,
  PlatformResponse,
} from './options.ts';
import { createMount } from './platforms.ts';

const SOURCES = ['useFactory', 'useClass', 'useExisting'] as const;
const ASYNC_OPTIONS = ['imports', 'inject', 'provideInjectionTokensFrom', ...SOURCES];

const { ConfigurableModuleClass: Configurable, MODULE_OPTIONS_TOKEN: OPTIONS } =
  new ConfigurableModuleBuilder<object>({ moduleName: 'Logjam' })
    .setFactoryMethodName('createLogjamOptions')
    .build();

/**
 * Logs every exchange, answers domain errors that no exception filter of the app does, and has
 * Nest's own logger write through logjam.
 *
 * Nest has one logger for the whole process, so with several apps a line outside any request goes
 * to the one that started last. In a testing module on Nest 10, logjam is mounted behind the body
 * parser. On Express, Nest 12 gives the 404 under a global prefix a `route` such as `/api*path`.
 *
 * @example
 * \@Module({ imports: [LogjamModule.forRoot()] })
 * export class AppModule {}
 */
export class LogjamModule {
  readonly #mount: () => void;

  static forRoot<Request = PlatformRequest, Response = PlatformResponse>(
    options: LogjamOptions<Request, Response> = {},
  ): DynamicModule {
    takeOverNestLogger(asLogger(options?.logger ?? log));
    // Nest 10 hashes a module's values, and a logger is no value to serialize.
    return { ...Configurable.registerAsync({ useFactory: () => options }), module: LogjamModule };
  }

  /**
   * Takes the options from other providers.
   *
   * @example
   * LogjamModule.forRootAsync({ inject: [Config], useFactory: (config: Config) => config.logging });
   */
  static forRootAsync<Request = PlatformRequest, Response = PlatformResponse>(
    options: LogjamAsyncOptions<Request, Response>,
  ): DynamicModule {
    const where = "forRootAsync's options";
    checkOptions(options, ASYNC_OPTIONS, where);
    const hasSource = SOURCES.some((source) => options[source]);
    check(hasSource, where, 'an object with useFactory, useClass or useExisting', options);
    takeOverNestLogger(log);
    return { ...Configurable.registerAsync(options), module: LogjamModule };
  }

  /** For Nest to call. It does so before it mounts its body parser, which no hook does. */
  constructor(host: HttpAdapterHost, options: LogjamOptions | undefined) {
    const expected = 'an object, from forRoot() or from the factory of forRootAsync()';
    check(options !== undefined && options !== null, "LogjamModule's options", expected, options);
    const mountOn = createMount(options);
    keepNestLogger(asLogger(options.logger ?? log));
    watchExceptions();
    this.#mount = () => mountOn(host.httpAdapter);
    this.#mount();
    // A testing module gets its server later.
    host.init$?.subscribe(this.#mount);
  }

  /** For Nest to call. It is the last chance: Nest 10 has no `init$`, and later ones emit it once. */
  configure(): void {
    this.#mount();
  }
}

// Decorators, written as calls because Node cannot run their syntax.
Inject(HttpAdapterHost)(LogjamModule, undefined, 0);
Inject(OPTIONS)(LogjamModule, undefined, 1);
Optional()(LogjamModule, undefined, 1);
