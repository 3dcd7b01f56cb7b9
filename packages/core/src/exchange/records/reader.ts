import { UnreadBodies } from '../../body/unread/unread.ts';
import { withoutEchoes } from '../../logger/context/echoes.ts';
import { type Budget, OVER_BUDGET, TOO_COSTLY } from '../../redact/budget.ts';
import { HiddenValues } from '../../redact/echoes/hidden-values.ts';
import { REDACTED, withheld } from '../../redact/markers.ts';
import { mayHoldCredential, noteCredentials } from '../../redact/readers/headers.ts';
import { snapshot } from '../../redact/readers/snapshot.ts';
import { Redaction } from '../../redact/redaction.ts';
import type { Secrets } from '../../redact/secrets.ts';
import type { Fields } from '../../support/json.ts';
import { splitUrl } from '../../support/url-parts.ts';
import type { Facts, Headers } from '../facts.ts';
import type { Rules } from '../routes/rules.ts';
import { requestToRead, responseToRead, showRequestBody } from './bodies.ts';
import { type FieldReader, showUri } from './fields.ts';
import type { Field, RecordPlan } from './plan.ts';

/** An exchange with the reader of its records. */
export interface Subject extends Facts {
  readonly reader: RecordReader;
}

/** The fields that both records start with, as they were last shown. */
interface Shared {
  readonly secrets: Secrets;
  readonly url: string;
  readonly values: unknown[];
  /** How many hidden values they were searched for. */
  searched: number;
}

/** The parts of an exchange that have been searched for secrets, under one set of rules. */
class Searched {
  readonly rules: Rules;
  uri: { readonly url: string; readonly secrets: Secrets; readonly shown: unknown } | undefined;
  /** A call's may be replaced until they are sent. */
  headers: Headers | undefined;
  pathSecrets: Facts['pathSecrets'] | undefined;
  hasResponseHeaders = false;
  /** The size that the request's body had then. */
  bodySize = 0;
  parsed: unknown;

  constructor(rules: Rules) {
    this.rules = rules;
  }
}

/** The response headers that a framework or a security middleware sets, whatever the request's body. */
const USUAL_HEADER =
  /^(?:content-(?:type|length|encoding|security-policy)|date|etag|vary|connection|keep-alive|transfer-encoding|cache-control|x-(?:request-id|powered-by|frame-options|content-type-options)|strict-transport-security|referrer-policy|access-control-[a-z-]+|cross-origin-[a-z-]+)$/;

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
 * Reads the values of one exchange's records, within its work budget. What is hidden in one is then
 * hidden in all. `facts` is the exchange as it was when the record was decided on.
 */
export class RecordReader {
  readonly #hidden = new HiddenValues();
  #redaction: Redaction | undefined;
  #shared: Shared | undefined;
  #searched!: Searched;
  #unread: UnreadBodies | undefined;

  readRecord(facts: Facts, plan: RecordPlan, secrets: Secrets): Fields {
    this.#searchHeaders(facts);
    if (this.#shared?.secrets !== secrets || this.#shared.url !== facts.url) {
      const values = this.#readAll(facts, plan.shared, secrets);
      this.#shared = { secrets, url: facts.url, values, searched: 0 };
    }
    const shared = this.#shared;
    const own = this.#readAll(facts, plan.own, secrets);
    this.#searchHead(facts);
    if (facts.outcome) {
      this.#searchResponseHead(facts);
      if (mayRepeatBody(facts, plan.own, own)) this.#keepRequestBody(facts);
      if (facts.outcome.failed) this.#searchParsedBody(facts);
    }
    const isLazy = this.#unread?.isEmpty === false || facts.caller;
    const shown = isLazy ? [echoing(plan.shared, shared.values), echoing(plan.own, own)] : '';
    const { size } = this.#known(facts, shown);
    if (size > shared.searched) this.#hideEchoes(facts, plan.shared, shared.values);
    shared.searched = size;
    if (size > 0) this.#hideEchoes(facts, plan.own, own);
    return toFields(plan.own, own, toFields(plan.shared, shared.values, {}));
  }

  /** Fields without the echoes of all that the exchange has hidden or would hide. */
  show(facts: Facts, fields: readonly Field[], secrets: Secrets): Fields {
    this.#searchHeaders(facts);
    const values = this.#readAll(facts, fields, secrets);
    const shown = echoing(fields, values);
    if (shown.length > 0 && !this.hiddenValues(facts, shown).isEmpty)
      this.#hideEchoes(facts, fields, values);
    return toFields(fields, values, {});
  }

  /** For fields that can hold no echo. */
  readBare(facts: Facts, fields: readonly Field[]): Fields {
    return toFields(fields, this.#readAll(facts, fields, facts.rules.secrets), {});
  }

  /** What the request has hidden, or would hide if it were logged. `Hider` says what `shown` is. */
  hiddenValues(facts: Facts, shown?: unknown): HiddenValues {
    this.#searchHead(facts);
    this.#searchResponseHead(facts);
    this.#keepRequestBody(facts);
    this.#searchParsedBody(facts);
    return this.#known(facts, shown);
  }

  /** For a call's bodies that no record will show. */
  keepBodies(facts: Facts): void {
    this.#searchHeaders(facts);
    this.#unreadBodies().keep(requestToRead(facts));
    this.#unreadBodies().keep(responseToRead(facts));
  }

  /** Gives a call's secrets to the request that made it. */
  handOver(facts: Facts, to: RecordReader): void {
    this.#searchHead(facts);
    to.#hidden.isInHead = true;
    to.#hidden.adopt(this.#hidden);
    this.#unread?.handOver(to.#unreadBodies());
  }

  /** A call repeats nothing that its request has hidden. */
  #known({ caller }: Facts, shown: unknown): HiddenValues {
    const inherited = caller?.hiddenValues(shown);
    this.#hidden.inherited = this.#unread?.hiddenValues(shown, inherited) ?? inherited;
    return this.#hidden;
  }

  #unreadBodies(): UnreadBodies {
    this.#unread ??= new UnreadBodies();
    return this.#unread;
  }

  /** Before all else, so that there is room to remember their credentials. */
  #searchHeaders(facts: Facts): void {
    const { heads, rules, isCall, pathSecrets } = facts;
    // Stricter rules may hide what an earlier search passed over.
    if (this.#searched?.rules !== rules) this.#searched = new Searched(rules);
    const searched = this.#searched;
    const { headers } = heads;
    if (isCall ? searched.headers !== headers : !searched.headers) {
      searched.headers = headers;
      this.#read(facts, requestCredentials);
    }
    if (searched.pathSecrets === pathSecrets) return;
    searched.pathSecrets = pathSecrets;
    this.#hidden.isInHead = true;
    for (const { value, shown } of pathSecrets) {
      if (shown === REDACTED) this.#hidden.add(value);
      else this.#hidden.addPersonal(value, shown);
    }
  }

  #searchHead(facts: Facts): void {
    this.#searchHeaders(facts);
    if (!this.#searched.uri) this.#readUri(facts, facts.rules.secrets);
  }

  #searchResponseHead(facts: Facts): void {
    if (!facts.outcome || this.#searched.hasResponseHeaders) return;
    this.#searched.hasResponseHeaders = true;
    this.#read(facts, responseCredentials);
  }

  /** While a body arrives it is taken again each time it has doubled, which keeps that linear. */
  #keepRequestBody(facts: Facts): void {
    const size = searchable(facts);
    if (size <= (facts.requestBody.isComplete ? 1 : 2) * this.#searched.bodySize) return;
    this.#searched.bodySize = size;
    this.#read(facts, () => this.#unreadBodies().keepOwn(requestToRead(facts)));
  }

  /** Where the bytes were not kept, or not all of them, the app's parser may have the rest. */
  #searchParsedBody(facts: Facts): void {
    const { requestBody, heads } = facts;
    const searched = this.#searched;
    if (requestBody.isEmpty || (searched.bodySize > 0 && searched.bodySize >= requestBody.size))
      return;
    const parsed = this.#read(facts, () => heads.parsedBody());
    if (parsed === searched.parsed) return;
    searched.parsed = parsed;
    this.#read(facts, parsedBody);
  }

  #hideEchoes(facts: Facts, fields: readonly Field[], values: unknown[]): void {
    const hide = facts.isCall ? withoutEchoes : withoutEchoesButInPath;
    for (let at = 0; at < fields.length; at++) {
      const { name, mayEcho } = fields[at] as Field;
      const value = values[at];
      if (mayEcho && value !== undefined)
        values[at] = this.#read(facts, (_, { budget }) => hide(value, this.#hidden, budget, name));
    }
  }

  #readAll(facts: Facts, fields: readonly Field[], secrets: Secrets): unknown[] {
    const values = new Array<unknown>(fields.length);
    for (let at = 0; at < fields.length; at++) {
      const { read } = fields[at] as Field;
      values[at] =
        read === showUri ? this.#readUri(facts, secrets) : this.#read(facts, read, secrets);
      if (read === showRequestBody && facts.showsBodies)
        this.#searched.bodySize = searchable(facts);
    }
    return values;
  }

  #readUri(facts: Facts, secrets: Secrets): unknown {
    const { url } = facts;
    const searched = this.#searched;
    if (searched.uri?.url !== url || searched.uri.secrets !== secrets)
      searched.uri = { url, secrets, shown: this.#read(facts, showUri, secrets) };
    return searched.uri.shown;
  }

  /** The one way from an exchange to a value in a record. A field that fails costs only itself. */
  #read(facts: Facts, read: FieldReader, secrets = facts.rules.secrets): unknown {
    this.#redaction = this.#redaction?.under(secrets) ?? new Redaction(secrets, this.#hidden);
    try {
      this.#hidden.isInHead =
        read === requestCredentials || read === responseCredentials || read === showUri;
      this.#redaction.budget.renew();
      return read(facts, this.#redaction);
    } catch (problem) {
      if (problem === OVER_BUDGET) return withheld(TOO_COSTLY);
      facts.log.report(problem);
      return withheld('reading the field threw');
    }
  }
}

/** The request's own head came before its body, and is no reason to read one that is not shown. */
function mayRepeatBody(
  { showsBodies }: Facts,
  fields: readonly Field[],
  values: unknown[],
): boolean {
  return fields.some(
    ({ name, mayEcho, isKnownOnArrival }, at) =>
      mayEcho &&
      values[at] !== undefined &&
      (showsBodies || !(isKnownOnArrival || (name === 'response_headers' && areUsual(values[at])))),
  );
}

function areUsual(headers: unknown): boolean {
  return (
    typeof headers === 'object' &&
    Object.keys(Object(headers)).every((name) => USUAL_HEADER.test(name))
  );
}

function echoing(fields: readonly Field[], values: readonly unknown[]): unknown[] {
  return values.filter((value, at) => value !== undefined && fields[at]?.mayEcho);
}

/** How much of the request's body can be searched for secrets. It may be kept only for its operation. */
export function searchable({ requestBody, rules }: Facts): number {
  if (!rules.capturing.request) return 0;
  return requestBody.parsed ? 1 : requestBody.kept;
}

function toFields(fields: readonly Field[], values: readonly unknown[], into: Fields): Fields {
  for (let at = 0; at < fields.length; at++)
    if (values[at] !== undefined) into[(fields[at] as Field).name] = values[at];
  return into;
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
