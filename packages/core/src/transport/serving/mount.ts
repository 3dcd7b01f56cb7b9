import type { HttpOptions } from '../../exchange/options.ts';
import { LaterRoutes } from '../../exchange/routes/later-routes.ts';
import { compileRoute, type RouteOptions } from '../../exchange/routes/route.ts';
import { compileSettings, type Settings } from '../../exchange/settings.ts';
import { reportTo } from '../../logger/context/request-log.ts';
import { guard } from '../../support/guard.ts';
import { runIn } from './context.ts';
import type { Framework } from './framework.ts';
import { mounts, wrongFramework } from './mounting.ts';
import { type Arrival, enter, type Served } from './served.ts';

/** One mounted middleware: its options, compiled, and the way in for each request. */
export abstract class Mount<Request, Response> {
  readonly #framework: Framework<Request, Response>;
  readonly #settings: Settings;
  readonly #later: LaterRoutes | undefined;
  #isMountChecked = false;

  /** Throws if an option is wrong. */
  constructor(framework: Framework<Request, Response>, options: HttpOptions<never, never> = {}) {
    const settings = compileSettings(options as HttpOptions<unknown, unknown>);
    this.#framework = framework;
    this.#settings = settings;
    this.#later = framework.router && new LaterRoutes(framework, settings.logger, settings.asRoute);
    mounts.hasAny = true;
  }

  /** Starts to log an exchange, and runs the rest of the app in its context. */
  serve<Result>(request: Request, response: Response, next: () => Result): Result {
    return runIn(this.start(request, response), next);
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

  /** The request, if something is logging it already. */
  protected abstract find(request: Request, response: Response): Served | undefined;

  protected abstract open(arrival: Arrival, response: Response): Served;

  protected start(request: Request, response: Response): Served | undefined {
    const { name } = this.#framework;
    // A wrong mounting is the one thing that is thrown at the app, and it shows only now.
    const mistake = name && !this.#isMountChecked && guard(this, wrongFramework, name, request);
    if (mistake) throw mistake;
    this.#isMountChecked = true;
    guard(this, this.#prepare, request, response);
    const served =
      guard(this, this.#joinOrOpen, request, response) ??
      guard(this, this.#openBare, request, response);
    guard(this, this.#attach, request, response, served);
    return served;
  }

  #prepare(request: Request, response: Response): void {
    this.#framework.prepare?.(request, response);
  }

  #joinOrOpen(request: Request, response: Response): Served {
    const settings = this.#settings;
    const later = this.#later;
    const found = this.find(request, response);
    const framework = this.#framework;
    // Next.js knows more of a request than a wrapper around one of its handlers does.
    const knowsMore = found?.router !== undefined && framework.router === undefined;
    const outer = found?.isProvisional && !knowsMore ? undefined : found;
    // If joining fails, the exchange must learn that it may lack this middleware's rules.
    const isGuest = outer !== undefined && guard(outer, outer.join, settings) !== false;
    later?.seenAs(isGuest ? 'guest' : 'first');
    if (isGuest) return outer;

    const id = outer ? undefined : found?.giveUp();
    const served = this.open({ framework, request, settings, later, outer, id }, response);
    const route = outer?.isProvisional ? outer.route() : undefined;
    if (route !== undefined) served.exchange.setRoute(route);
    served.watch();
    return served;
  }

  /** The second try asks the framework for nothing, and so cannot know which bodies to show. */
  #openBare(request: Request, response: Response): Served {
    const known = this.find(request, response);
    const served = known ?? this.open(bareArrival(request, this.#settings), response);
    served.exchange.doubt();
    if (!known) served.watch();
    return served;
  }

  #attach(request: Request, response: Response, served: Served | undefined): void {
    this.#framework.attach?.(request, served ?? this.#settings, response);
  }
}

export function bareArrival(request: unknown, settings: Settings): Arrival {
  return { framework: {}, request, settings, later: undefined, outer: undefined, id: undefined };
}
