import type { HttpOptions } from '../../exchange/options.ts';
import { LaterRoutes } from '../../exchange/routes/later-routes.ts';
import { compileRoute, type RouteOptions } from '../../exchange/routes/route.ts';
import { compileSettings, type Settings } from '../../exchange/settings.ts';
import { reportTo } from '../../logger/context/request-log.ts';
import { guard } from '../../support/guard.ts';
import type { Framework } from './framework.ts';
import { wrongFramework } from './mounting.ts';
import { enter, Served, servedOf } from './served.ts';
import { runIn } from './taps/context.ts';

/** One mounted middleware: its options, compiled, and the way in for each request. */
export class HttpLogger<Request, Response> {
  readonly #framework: Framework<Request, Response>;
  readonly #settings: Settings;
  readonly #later: LaterRoutes | undefined;
  #isMountChecked = false;

  /** Throws if an option is wrong. */
  constructor(
    framework: Framework<Request, Response>,
    options: HttpOptions<Request, Response> = {},
  ) {
    const settings = compileSettings(options as HttpOptions<unknown, unknown>);
    this.#framework = framework;
    this.#settings = settings;
    this.#later = framework.router && new LaterRoutes(framework, settings.logger, settings.asRoute);
  }

  /** Starts to log an exchange, and runs the rest of the app in its context. */
  serve<Result>(request: Request, response: Response, next: () => Result): Result {
    const { name } = this.#framework;
    // A wrong mounting is the one thing that is thrown at the app, and it shows only now.
    const mistake = name && !this.#isMountChecked && guard(this, wrongFramework, name, request);
    if (mistake) throw mistake;
    this.#isMountChecked = true;
    guard(this, this.#prepare, request, response);
    const served =
      guard(this, this.#start, request, response) ??
      guard(this, this.#startBare, request, response);
    guard(this, this.#attach, request, response, served);
    return runIn(served, next);
  }

  /** Marks the function that the app mounts, so that it can be found among the app's handlers. */
  middleware<Handler extends object>(handler: Handler): Handler {
    return this.#later?.mark(handler) ?? handler;
  }

  /** Checks a route's options, and has `create` make the handler that calls `follow` for them. */
  routeHandler<Handler extends object>(
    options: RouteOptions,
    create: (follow: (req: unknown) => void) => Handler,
  ): Handler {
    const route = compileRoute(options);
    const handler = create((req) => enter(req, (served) => served.follow(route)));
    return this.#later?.mark(handler, route) ?? handler;
  }

  report(problem: unknown): void {
    reportTo(this.#settings.logger, problem);
  }

  #prepare(request: Request, response: Response): void {
    this.#framework.prepare?.(request, response);
  }

  #start(request: Request, response: Response): Served {
    const framework = this.#framework;
    const known = servedOf(framework.req(request));
    // If joining fails, the exchange must learn that it may lack this middleware's rules.
    const isGuest = known !== undefined && guard(known, known.join, this.#settings) !== false;
    this.#later?.seenAs(isGuest ? 'guest' : 'first');
    if (isGuest) return known;

    const served = new Served(framework, request, response, this.#settings, this.#later);
    served.watch();
    return served;
  }

  /** The second try asks the framework for nothing, and so cannot know which bodies to show. */
  #startBare(request: Request, response: Response): Served {
    const { req, res } = this.#framework;
    const known = servedOf(req(request));
    const served = known ?? new Served({ req, res }, request, response, this.#settings, undefined);
    served.exchange.doubt();
    if (!known) served.watch();
    return served;
  }

  #attach(request: Request, response: Response, served: Served | undefined): void {
    this.#framework.attach?.(request, served ?? this.#settings, response);
  }
}
