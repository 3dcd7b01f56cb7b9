import { withoutEchoes } from '../../logger/context/echoes.ts';
import { type Budget, OVER_BUDGET, TOO_COSTLY } from '../../redact/budget.ts';
import { HiddenValues } from '../../redact/echoes/hidden-values.ts';
import { withheld } from '../../redact/markers.ts';
import { mayHoldCredential, noteCredentials } from '../../redact/readers/headers.ts';
import { snapshot } from '../../redact/readers/snapshot.ts';
import { Redaction } from '../../redact/redaction.ts';
import type { Secrets } from '../../redact/secrets.ts';
import { splitUrl } from '../../support/url-parts.ts';
import type { Facts, Headers } from '../facts.ts';
import { showRequestBody, showResponseBody } from './bodies.ts';
import { type FieldReader, showUri } from './fields.ts';
import type { Field, RecordPlan } from './plan.ts';

/** The fields that both records start with, as they were last shown. */
export interface Shared {
  readonly secrets: Secrets;
  readonly url: string;
  readonly values: unknown[];
  /** How many hidden values they were searched for. */
  searched: number;
  json: string | undefined;
}

const requestCredentials: FieldReader = ({ heads }, redaction) =>
  noteCredentials(heads.headers, redaction);
const responseCredentials: FieldReader = ({ heads }, redaction) => {
  // Most responses have none, and gathering their headers costs more than asking for the names.
  for (const name of heads.responseHeaderNames())
    if (mayHoldCredential(name, redaction.secrets))
      return noteCredentials(heads.responseHeaders(), redaction);
};
const parsedBody: FieldReader = ({ heads }, redaction) => snapshot(heads.parsedBody(), redaction);

/**
 * Reads the values of one exchange's records. Every value is read here, within the exchange's work
 * budget, and what is hidden in one is then hidden in all.
 */
export class RecordReader {
  readonly hidden = new HiddenValues();
  #facts: Facts;
  #redaction: Redaction | undefined;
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

  /** The values of a record's fields. `facts` may be the exchange as it was at an earlier time. */
  readRecord(facts: Facts, plan: RecordPlan, secrets: Secrets): { shared: Shared; own: unknown[] } {
    const present = this.#facts;
    this.#facts = facts;
    try {
      this.#searchHeaders();
      const shared = this.#readShared(plan, secrets);
      const own = this.readAll(plan.own, secrets);
      const { size } = this.#gather(plan.own, own);
      if (size > shared.searched && this.#hideEchoes(plan.shared, shared.values))
        shared.json = undefined;
      shared.searched = size;
      if (size > 0) this.#hideEchoes(plan.own, own);
      return { shared, own };
    } finally {
      this.#facts = present;
    }
  }

  /** The values of fields, without the echoes of all that the exchange has hidden or would hide. */
  show(fields: readonly Field[], secrets: Secrets): unknown[] {
    const values = this.readAll(fields, secrets);
    if (!this.hiddenValues().isEmpty) this.#hideEchoes(fields, values);
    return values;
  }

  /** The values of fields that can hold no echo. */
  readAll(fields: readonly Field[], secrets: Secrets): unknown[] {
    const values = new Array<unknown>(fields.length);
    for (let at = 0; at < fields.length; at++)
      values[at] = this.#read((fields[at] as Field).read, secrets);
    return values;
  }

  /** All that the request has hidden, or would hide if it were logged, for a line of the app's. */
  hiddenValues(): HiddenValues {
    this.#searchHead();
    this.#searchBody();
    this.#searchParsedBody();
    this.#searchResponseHead();
    return this.#known();
  }

  /** The credentials in the URL and the headers. */
  hiddenInHead(): HiddenValues {
    this.#searchHead();
    return this.hidden;
  }

  /** For bodies that no record will show, before they are let go. */
  searchBodies(): void {
    this.#searchBody();
    this.#read(showResponseBody, this.#facts.rules.secrets);
  }

  #readShared(plan: RecordPlan, secrets: Secrets): Shared {
    const { url } = this.#facts;
    if (this.#shared?.secrets !== secrets || this.#shared.url !== url) {
      const values = this.readAll(plan.shared, secrets);
      this.#shared = { secrets, url, values, searched: 0, json: undefined };
    }
    return this.#shared;
  }

  /** A call repeats nothing that its request has hidden. */
  #known(): HiddenValues {
    this.hidden.inherited = this.#facts.caller?.hiddenValues();
    return this.hidden;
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
  #gather(fields: readonly Field[], values: readonly unknown[]): HiddenValues {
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
    this.#searchHeaders();
    if (!this.#hasUri) this.#read(showUri, this.#facts.rules.secrets);
  }

  /** Before all else, so that there is room to remember their credentials. */
  #searchHeaders(): void {
    const { heads, rules, isCall } = this.#facts;
    const { headers } = heads;
    if (isCall ? this.#headers === headers : this.#headers) return;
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

  /** Changes the values in place, and says whether any did change. */
  #hideEchoes(fields: readonly Field[], values: unknown[]): boolean {
    const hide = this.#facts.isCall ? withoutEchoes : withoutEchoesButInPath;
    let hasChanged = false;
    for (let at = 0; at < fields.length; at++) {
      const { name, mayEcho } = fields[at] as Field;
      const value = values[at];
      if (!mayEcho || value === undefined) continue;
      const shown = this.#read(
        (_, { budget }) => hide(value, this.hidden, budget, name),
        this.#facts.rules.secrets,
      );
      if (shown === value) continue;
      values[at] = shown;
      hasChanged = true;
    }
    return hasChanged;
  }

  /** The one way from an exchange to a value in a record. A field that fails costs only itself. */
  #read(read: FieldReader, secrets: Secrets): unknown {
    const facts = this.#facts;
    this.#redaction = this.#redaction?.under(secrets) ?? new Redaction(secrets, this.hidden);
    try {
      if (read === showUri) this.#hasUri = true;
      if (read === showRequestBody) this.#bodySize = searchable(facts.requestBody);
      this.hidden.isInHead =
        read === requestCredentials || read === responseCredentials || read === showUri;
      this.#redaction.budget.renew();
      return read(facts, this.#redaction);
    } catch (problem) {
      if (problem === OVER_BUDGET) return withheld(TOO_COSTLY);
      facts.log.report(problem);
      return withheld('reading the field threw');
    } finally {
      // What is added between reads comes from the path, or from the head of a call.
      this.hidden.isInHead = true;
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
function withoutEchoesButInPath(
  value: unknown,
  hidden: HiddenValues,
  budget: Budget,
  name: string,
): unknown {
  if (name === 'path') return value;
  if (name !== 'uri') return withoutEchoes(value, hidden, budget, name);
  const uri = value as string;
  const { query = '' } = splitUrl(uri);
  return uri.slice(0, uri.length - query.length) + withoutEchoes(query, hidden, budget);
}
