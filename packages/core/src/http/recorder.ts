import { serializeError } from '../errors/serialize.ts';
import type { ExchangeView } from '../logger/record.ts';
import { withheld } from '../redact/markers.ts';
import type { Exchange } from './exchange.ts';
import { FIELD_READERS, type FieldReader } from './fields.ts';
import type { AtEnd, Outcome } from './options.ts';
import { checkLevel, defaultLevel, type RecordPlan } from './records.ts';

/** How long REQUEST waits for routes' own rules. It is then written, and its body goes in RESPONSE. */
const ROUTE_WAIT_MS = 1000;

/** Decides which of an exchange's records are written and when, and writes them. */
export class Recorder {
  /** Logged only if it ends in a 5xx status. */
  isSkipped: boolean;
  readonly #exchange: Exchange;
  /** Logged only if it ends in a 5xx status or an error. */
  readonly #isSampledOut: boolean;
  /** A route further on may still bring rules of its own, so the body cannot be written yet. */
  readonly #awaitsRoute: boolean;
  #isRequestDone = false;
  #owesRequestBody = false;
  #requestTime: number | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(exchange: Exchange, isSkipped: boolean, awaitsRoute: boolean) {
    const { sample } = exchange.settings;
    this.#exchange = exchange;
    this.isSkipped = isSkipped;
    this.#isSampledOut = sample < 1 && Math.random() >= sample;
    this.#awaitsRoute = awaitsRoute;
  }

  /** The request's body is complete. */
  requestArrived(): void {
    if (this.#isRequestDone || !this.#exchange.settings.request) return;
    this.#requestTime ??= Date.now();
    if (this.isSkipped || this.#isSampledOut) return;
    if (!this.#awaitsRoute) this.#writeRequest();
    else this.#timer ??= setTimeout(() => this.#writeRequestWithoutBody(), ROUTE_WAIT_MS).unref();
  }

  ended(outcome: Outcome): void {
    const { settings, bodies, log } = this.#exchange;
    clearTimeout(this.#timer);
    const isServerError = (outcome.status ?? 0) >= 500 || (outcome.aborted && outcome.failed);
    const isQuiet = !isServerError && (this.isSkipped || (this.#isSampledOut && !outcome.failed));
    if (isQuiet && !this.#isRequestDone) return;

    if (settings.showsBodies && this.#ask(settings.showsBodies, outcome) !== true) bodies.release();
    if (!this.#isRequestDone) this.#writeRequest();
    if (!settings.response) return;
    const level = this.#levelOf(settings.response, outcome);
    if (!log.isEnabled(level)) return;
    const more = settings.enrich && this.#ask(settings.enrich, outcome);
    if (more) log.addFields(more);
    const fields = this.#read(settings.response);
    if (this.#owesRequestBody) fields.request_body ??= bodies.requestBody();
    this.#write(settings.response, level, fields);
  }

  /** For an error that RESPONSE cannot hold, as it is written already or has another. */
  writeError(error: unknown): void {
    const { id, method, uri, secrets, log } = this.#exchange;
    log.write('error', 'ERROR', { id, method, uri, error: serializeError(error, secrets) });
  }

  #writeRequestWithoutBody(): void {
    if (this.isSkipped) return;
    this.#owesRequestBody =
      this.#exchange.settings.request?.fields.includes('request_body') ?? false;
    this.#writeRequest();
  }

  #writeRequest(): void {
    const { settings, log } = this.#exchange;
    const plan = settings.request;
    if (!plan) return;
    this.#isRequestDone = true;
    const level = typeof plan.level === 'string' ? plan.level : 'info';
    if (log.isEnabled(level)) this.#write(plan, level, this.#read(plan), this.#requestTime);
  }

  #write(plan: RecordPlan, level: string, fields: Record<string, unknown>, time?: number): void {
    this.#exchange.log.write(level, plan.message, fields, new View(this.#exchange, plan), time);
  }

  #read({ phase, fields: names, readers }: RecordPlan): Record<string, unknown> {
    const fields: Record<string, unknown> = {};
    const leftOut = phase === 'request' && this.#owesRequestBody ? 'request_body' : undefined;
    for (let index = 0; index < names.length; index++) {
      const name = names[index] as string;
      const value =
        name === leftOut ? undefined : readField(readers[index] as FieldReader, this.#exchange);
      if (value !== undefined) fields[name] = value;
    }
    return fields;
  }

  #levelOf({ level }: RecordPlan, outcome: Outcome): string {
    if (typeof level !== 'function') return level ?? defaultLevel(outcome);
    const checked: typeof level = (...args) => {
      const chosen = level(...args);
      return chosen === undefined
        ? undefined
        : checkLevel(chosen, this.#exchange.settings.logger, 'response.level');
    };
    return this.#ask(checked, outcome) ?? defaultLevel(outcome);
  }

  #ask<Result>(callback: AtEnd<unknown, unknown, Result>, outcome: Outcome): Result | undefined {
    const exchange = this.#exchange;
    return exchange.guard(() => callback(exchange.request, exchange.response, outcome));
  }
}

class View implements ExchangeView {
  readonly #exchange: Exchange;
  readonly #plan: RecordPlan;

  constructor(exchange: Exchange, plan: RecordPlan) {
    this.#exchange = exchange;
    this.#plan = plan;
  }

  get phase(): RecordPlan['phase'] {
    return this.#plan.phase;
  }

  extra(field: string): unknown {
    // A configured field is in the record, or else a scrubber took it out and it must stay out.
    const reader = this.#plan.fields.includes(field) ? undefined : FIELD_READERS.get(field);
    return reader && readField(reader, this.#exchange);
  }
}

/** One field that fails must not cost the exchange its record. */
function readField(reader: FieldReader, exchange: Exchange): unknown {
  try {
    return reader(exchange);
  } catch (failure) {
    exchange.log.report(failure);
    return withheld('reading the field threw');
  }
}
