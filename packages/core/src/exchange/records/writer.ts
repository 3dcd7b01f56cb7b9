import { serializeError } from '../../errors/logged/serialize.ts';
import type { ExchangeView } from '../../format/record.ts';
import { withoutEchoes } from '../../logger/context/echoes.ts';
import {
  Budget,
  FOR_AN_EXCHANGE,
  OVER_BUDGET,
  renewFloor,
  TOO_COSTLY,
} from '../../redact/budget.ts';
import { HiddenValues, stopCollecting } from '../../redact/echoes/hidden-values.ts';
import type { Sought } from '../../redact/echoes/search.ts';
import { mayHoldCredential, noteCredentials } from '../../redact/headers.ts';
import { withheld } from '../../redact/markers.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { snapshot } from '../../redact/snapshot.ts';
import type { Fields } from '../../support/json.ts';
import type { Facts, Headers } from '../facts.ts';
import { showRequestBody, showResponseBody } from './bodies.ts';
import { FIELD_READERS, type FieldReader, showUri } from './fields.ts';
import { type Field, fieldNamed, type RecordPlan } from './plan.ts';

/** The fields that both records start with, as they were last shown. */
interface Shared {
  readonly secrets: Secrets;
  readonly url: string;
  readonly values: unknown[];
  /** How many hidden values they were searched for. */
  searched: number;
  json: string | undefined;
}

/** What is left of RESPONSE if making it failed. They are taken as they are, so little can fail. */
const BARE_FIELDS = ['id', 'method', 'status', 'aborted', 'latency'];
const ERROR_FIELDS = ['id', 'method', 'uri'].map(fieldNamed);

const requestCredentials: FieldReader = ({ heads }, secrets) =>
  noteCredentials(heads.headers, secrets);
const responseCredentials: FieldReader = ({ heads }, secrets) => {
  // Most responses have none, and gathering their headers costs more than asking for the names.
  for (const name of heads.responseHeaderNames())
    if (mayHoldCredential(name, secrets)) return noteCredentials(heads.responseHeaders(), secrets);
};
const parsedBody: FieldReader = ({ heads }, secrets) => snapshot(heads.parsedBody(), secrets);

/**
 * Writes the records of one exchange. Every value is read here, within the exchange's work budget,
 * and what is hidden in one is then hidden in all.
 */
export class RecordWriter {
  readonly hidden = new HiddenValues();
  readonly #facts: Facts;
  readonly #budget = new Budget(FOR_AN_EXCHANGE);
  #shared: Shared | undefined;
  /** What has been searched for secrets so far. A body counts with the size that it had then. */
  #hasUri = false;
  /** A call's may be replaced until they are sent. */
  #headers: Headers | undefined;
  #hasResponseHeaders = false;
  #bodySize = 0;
  #parsed: unknown;

  constructor(facts: Facts) {
    this.#facts = facts;
  }

  write(plan: RecordPlan, level: string, secrets: Secrets, time?: number): void {
    const { log } = this.#facts;
    const outer = this.#begin();
    let shared: Shared;
    let own: unknown[];
    try {
      shared = this.#readShared(plan, secrets);
      own = this.#readAll(plan.own, secrets);
      const hidden = this.#gather(plan.own, own);
      if (hidden.length > shared.searched && this.#hideEchoes(plan.shared, shared.values, hidden))
        shared.json = undefined;
      shared.searched = hidden.length;
      if (hidden.length > 0) this.#hideEchoes(plan.own, own, hidden);
    } finally {
      this.#end(outer);
    }

    if (log.takesJson) {
      shared.json ??= toJson(plan.shared, shared.values);
      log.writeJson(level, plan.message, shared.json + toJson(plan.own, own), time);
      return;
    }
    const fields = toFields(plan.own, own, toFields(plan.shared, shared.values, {}));
    log.write(level, plan.message, fields, this.#view(plan, secrets), time, plan.givesWay);
  }

  writeBare(plan: RecordPlan, level: string): void {
    const { log, rules } = this.#facts;
    const kept = [...plan.shared, ...plan.own].filter(({ name }) => BARE_FIELDS.includes(name));
    const fields = toFields(kept, this.#readAll(kept, rules.secrets), {});
    log.write(level, plan.message, fields, this.#view(plan, rules.secrets));
  }

  /** For an error that RESPONSE cannot hold, as it is written already or has another. */
  writeError(error: unknown): void {
    const { log, rules } = this.#facts;
    const read: FieldReader = (_, secrets) => serializeError(error, secrets, this.#budget);
    const fields = [...ERROR_FIELDS, { ...fieldNamed('error'), read }];
    log.write('error', 'ERROR', toFields(fields, this.#show(fields, rules.secrets), {}));
  }

  /** All that the request has hidden, or would hide if it were logged, for a line of the app's. */
  hiddenValues(): readonly Sought[] {
    this.#searchHead();
    this.#searchBody();
    this.#searchParsedBody();
    this.#searchResponseHead();
    return this.#known();
  }

  /** The credentials in the URL and the headers. */
  hiddenInHead(): readonly Sought[] {
    this.#searchHead();
    return this.hidden.all;
  }

  /** For bodies that no record will show, before they are let go. */
  searchBodies(): void {
    this.#searchBody();
    this.#read(showResponseBody, this.#facts.rules.secrets);
  }

  #readShared(plan: RecordPlan, secrets: Secrets): Shared {
    const { url } = this.#facts;
    if (this.#shared?.secrets !== secrets || this.#shared.url !== url) {
      const values = this.#readAll(plan.shared, secrets);
      this.#shared = { secrets, url, values, searched: 0, json: undefined };
    }
    return this.#shared;
  }

  /** A call repeats nothing that its request has hidden. */
  #known(): readonly Sought[] {
    const inherited = this.#facts.caller?.hiddenValues();
    return inherited?.length ? [...inherited, ...this.hidden.all] : this.hidden.all;
  }

  /** For stricter rules, which may hide what an earlier search passed over. */
  searchAgain(): void {
    this.#hasUri = false;
    this.#headers = undefined;
    this.#hasResponseHeaders = false;
    this.#bodySize = 0;
    this.#parsed = undefined;
  }

  /** Searches the parts of the exchange that these values could repeat, and no more. */
  #gather(fields: readonly Field[], values: readonly unknown[]): readonly Sought[] {
    this.#searchHead();
    const { outcome } = this.#facts;
    if (outcome && mayAnyEcho(fields, values)) {
      this.#searchBody();
      this.#searchResponseHead();
    }
    if (outcome?.failed) this.#searchParsedBody();
    return this.#known();
  }

  #searchHead(): void {
    const { heads, rules } = this.#facts;
    const { headers } = heads;
    if (!this.#hasUri) this.#read(showUri, rules.secrets);
    if (this.#headers === headers) return;
    this.#headers = headers;
    this.#read(requestCredentials, rules.secrets);
  }

  #searchResponseHead(): void {
    const { outcome, rules } = this.#facts;
    if (!outcome || this.#hasResponseHeaders) return;
    this.#hasResponseHeaders = true;
    this.#read(responseCredentials, rules.secrets);
  }

  /** While a body arrives it is searched again each time it has doubled, which keeps that linear. */
  #searchBody(): void {
    const { requestBody, rules } = this.#facts;
    const size = searchable(requestBody);
    if (size > (requestBody.isComplete ? 1 : 2) * this.#bodySize)
      this.#read(showRequestBody, rules.secrets);
  }

  /** Where the bytes were not kept, or not all of them, the app's parser may have the rest. */
  #searchParsedBody(): void {
    const { requestBody, heads, rules } = this.#facts;
    if (requestBody.isEmpty || (this.#bodySize > 0 && this.#bodySize >= requestBody.size)) return;
    const parsed = this.#read(() => heads.parsedBody(), rules.secrets);
    if (parsed === this.#parsed) return;
    this.#parsed = parsed;
    this.#read(parsedBody, rules.secrets);
  }

  #show(fields: readonly Field[], secrets: Secrets): unknown[] {
    const values = this.#readAll(fields, secrets);
    const hidden = this.hiddenValues();
    if (hidden.length > 0) this.#hideEchoes(fields, values, hidden);
    return values;
  }

  /** Changes the values in place, and says whether any did change. */
  #hideEchoes(fields: readonly Field[], values: unknown[], hidden: readonly Sought[]): boolean {
    const hide = this.#facts.isCall ? withoutEchoes : withoutEchoesButInPath;
    let hasChanged = false;
    for (let at = 0; at < fields.length; at++) {
      const { name, mayEcho } = fields[at] as Field;
      const value = values[at];
      if (!mayEcho || value === undefined) continue;
      values[at] = this.#read(() => hide(value, hidden, name), this.#facts.rules.secrets);
      hasChanged ||= values[at] !== value;
    }
    return hasChanged;
  }

  #view({ phase, names }: RecordPlan, secrets: Secrets): ExchangeView {
    // A configured field is in the record, or else a scrubber took it out and it must stay out.
    const extra = (name: string): unknown =>
      names.includes(name) || !FIELD_READERS.has(name)
        ? undefined
        : this.#show([fieldNamed(name)], secrets)[0];
    return { phase, extra };
  }

  #read(read: FieldReader, secrets: Secrets): unknown {
    const outer = this.#begin();
    try {
      return this.#readAlone(read, secrets);
    } finally {
      this.#end(outer);
    }
  }

  #readAll(fields: readonly Field[], secrets: Secrets): unknown[] {
    const values = new Array<unknown>(fields.length);
    const outer = this.#begin();
    try {
      for (let at = 0; at < fields.length; at++)
        values[at] = this.#readAlone((fields[at] as Field).read, secrets);
      return values;
    } finally {
      this.#end(outer);
    }
  }

  /** Until `#end`, work is paid for by this exchange, and what is hidden is noted for it. */
  #begin(): HiddenValues | undefined {
    this.#budget.open();
    return this.hidden.startCollecting();
  }

  #end(outer: HiddenValues | undefined): void {
    stopCollecting(outer);
    this.#budget.close();
  }

  /** The one way from an exchange to a value in a record. A field that fails costs only itself. */
  #readAlone(read: FieldReader, secrets: Secrets): unknown {
    const facts = this.#facts;
    try {
      if (read === showUri) this.#hasUri = true;
      if (read === showRequestBody) this.#bodySize = searchable(facts.requestBody);
      renewFloor();
      return read(facts, secrets);
    } catch (problem) {
      if (problem === OVER_BUDGET) return withheld(TOO_COSTLY);
      facts.log.report(problem);
      return withheld('reading the field threw');
    }
  }
}

function mayAnyEcho(fields: readonly Field[], values: readonly unknown[]): boolean {
  for (let at = fields.length - 1; at >= 0; at--)
    if (values[at] !== undefined && (fields[at] as Field).mayEcho) return true;
  return false;
}

function searchable(body: Facts['requestBody']): number {
  return body.parsed ? 1 : body.kept;
}

/** The path that a client asks for is hidden only by its own rules, or the client could blank it. */
function withoutEchoesButInPath(value: unknown, hidden: readonly Sought[], name: string): unknown {
  if (name === 'path') return value;
  if (name !== 'uri') return withoutEchoes(value, hidden, name);
  const query = String(value).indexOf('?');
  if (query < 0) return value;
  return String(value).slice(0, query) + withoutEchoes(String(value).slice(query), hidden);
}

function toJson(fields: readonly Field[], values: readonly unknown[]): string {
  let json = '';
  for (let at = 0; at < fields.length; at++)
    if (values[at] !== undefined) json += (fields[at] as Field).toJson(values[at]);
  return json;
}

function toFields(fields: readonly Field[], values: readonly unknown[], into: Fields): Fields {
  for (let at = 0; at < fields.length; at++)
    if (values[at] !== undefined) into[(fields[at] as Field).name] = values[at];
  return into;
}
