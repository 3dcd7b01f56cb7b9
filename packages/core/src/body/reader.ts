import { attempt, OVER_BUDGET, TOO_COSTLY } from '../redact/budget.ts';
import { noFormatter, TRUNCATED, withEnding, withheld, withholding } from '../redact/markers.ts';
import { Redaction } from '../redact/redaction.ts';
import type { Secrets } from '../redact/secrets.ts';
import { RawJson } from '../support/json.ts';
import { memoize } from '../support/memoize.ts';
import type { BodyTypeName } from './body-types.ts';
import {
  charsetOfLines,
  type Decoded,
  decodeCharset,
  labelledCharset,
  upTo,
} from './decode/charset.ts';
import { decompress } from './decode/compression.ts';
import { BodyFilter, CustomFailure, callCustom } from './filtering.ts';
import { mimeOf } from './mime.ts';
import { encodeParsed } from './parsed.ts';
import { Plan } from './plan.ts';
import {
  type BodyInfo,
  globalRegistrations,
  hasFunctions,
  type Registrations,
} from './registry.ts';
import { BUDGET_SPENT, type Content, type Filtered } from './syntax.ts';
import { EXCEL, SYNTAXES } from './syntaxes.ts';
import { hasJsonLines, splitEnds } from './types/sequence.ts';

/** What was kept of a body's bytes. */
export interface KeptBytes extends Pick<Content, 'bytes' | 'cut' | 'fileSizes'> {
  /** The last bytes of what may be a stream of items. They may start anywhere. */
  readonly end?: Buffer | undefined;
  /** Set if the bytes are not those that were sent, but a whole document that was made of them. */
  readonly readAs?: BodyTypeName | undefined;
}

/** A body as it was captured: some of its bytes, or the value that a parser left behind. */
export interface CapturedBody {
  readonly source: KeptBytes | { readonly parsed: unknown };
  /** It did not come to its end. */
  readonly isBrokenOff?: boolean;
  readonly size: number;
  readonly contentType: string;
  readonly contentEncoding: string;
  readonly direction: 'request' | 'response';
}

export interface ReaderOptions {
  readonly limit: number;
  readonly embed: boolean;
  /** On top of the global ones. */
  readonly registrations: Registrations;
}

/** One body on its way to a record. */
interface Reading {
  readonly body: CapturedBody;
  readonly plan: Plan;
  readonly redaction: Redaction;
}

/** A body, or one end of it, once it is filtered. */
interface Piece {
  readonly type: BodyTypeName;
  readonly filtered: Filtered;
  readonly info: BodyInfo;
}

/** Takes a captured body through decode, filter and format. */
export class BodyReader {
  readonly secrets: Secrets;
  readonly #options: ReaderOptions;
  #plannedWith: Registrations | undefined;
  #planFor!: (contentType: string) => Plan;
  #callsApp = false;

  constructor(options: ReaderOptions, secrets: Secrets) {
    this.#options = options;
    this.secrets = secrets;
  }

  /** What stands for a body that is not shown. */
  describe(contentType: string, size: number): string {
    const { mime } = this.planFor(contentType);
    return noFormatter(
      this.secrets.isHarmless(mime) ? mime : new Redaction(this.secrets).show(mime),
      size,
    );
  }

  /** The body as it goes in a record. Never throws. */
  read(body: CapturedBody, redaction: Redaction): RawJson | string {
    try {
      const plan = this.planFor(body.contentType);
      if (!plan.formatter) return this.describe(body.contentType, body.size);
      return this.#show({ body, plan, redaction: redaction.under(this.secrets) });
    } catch (failure) {
      if (failure === OVER_BUDGET) return withheld(TOO_COSTLY);
      return withheld(
        failure instanceof CustomFailure ? failure.message : 'the body could not be filtered',
      );
    }
  }

  planFor(contentType: string): Plan {
    if (globalRegistrations() !== this.#plannedWith) this.#replan();
    return this.#planFor(contentType);
  }

  /** Whether reading a body may run a function of the app's. */
  get callsApp(): boolean {
    if (globalRegistrations() !== this.#plannedWith) this.#replan();
    return this.#callsApp;
  }

  #replan(): void {
    const registered = globalRegistrations();
    const { formatters, filters } = this.#options.registrations;
    const all = {
      formatters: [...registered.formatters, ...formatters],
      filters: [...registered.filters, ...filters],
    };
    const byMime = memoize((mime) => new Plan(mime, all, this.secrets));
    this.#planFor = memoize((header) => byMime(mimeOf(header)));
    this.#callsApp = hasFunctions(all);
    this.#plannedWith = registered;
  }

  #show(reading: Reading): RawJson | string {
    const { body, plan } = reading;
    const { source, contentType, contentEncoding } = body;
    const { budget } = reading.redaction;
    const { limit } = this.#options;
    if ('parsed' in source) {
      const parsed = encodeParsed(source.parsed, contentType, plan, limit, budget);
      return this.#showStart(reading, parsed, parsed.readAs);
    }
    budget.allow(Math.min(source.bytes.length, limit));
    if (source.readAs) return this.#showStart(reading, source, source.readAs);
    const sent = { bytes: source.bytes, cut: source.cut || body.isBrokenOff === true };
    const plain = contentEncoding === '' ? sent : decompress(sent, contentEncoding, limit, budget);
    const start = upTo(plain, limit);
    if (start.fault || SYNTAXES[plan.type].isBinary) return this.#showStart(reading, start);

    const hasEnd = plain === sent && source.end !== undefined && body.size > limit;
    const ends = hasEnd ? this.#showEnds(reading, start.bytes, source.end) : undefined;
    if (ends !== undefined) return ends;
    const text = decodeCharset(start, labelledCharset(contentType), plan.findMisspelt);
    const isWorkbook = plan.mime === EXCEL && typeof plan.formatter === 'object' && !isTable(text);
    return isWorkbook ? this.describe(contentType, body.size) : this.#showStart(reading, text);
  }

  #showStart(reading: Reading, decoded: Decoded, readAs?: BodyTypeName): RawJson | string {
    if (decoded.bytes.length === 0 && decoded.fault) return withEnding('', decoded.fault);
    const piece = this.#filter(reading, decoded, decoded.cut, readAs);
    const { type, filtered, info } = piece;
    const { text, fault } = this.#format(reading, piece, this.#maxLength);
    const isWholeJson = type === 'Json' && !fault && !filtered.isOtherText && !info.truncated;
    const embeds = isWholeJson && this.#options.embed && typeof reading.plan.formatter === 'object';
    return embeds ? new RawJson(text) : withEnding(text, fault, info.truncated);
  }

  /** The first and the last items of a stream, or `undefined` unless it is certain where they lie. */
  #showEnds(reading: Reading, start: Buffer, end: Buffer): string | undefined {
    const { body, plan } = reading;
    const { limit } = this.#options;
    const charset = charsetOfLines(start, labelledCharset(body.contentType));
    const split = charset && splitEnds(plan.type, start, end, limit);
    if (!split) return undefined;
    const read = (part: Decoded): Piece => {
      const decoded = decodeCharset(part, charset, plan.findMisspelt);
      return this.#filter(reading, decoded, true, split.type);
    };
    // The end goes first: if the budget runs out, it says more of what went wrong.
    const last = read({ bytes: split.last, cut: body.isBrokenOff === true });
    if (isMalformed(last.filtered)) return undefined;
    const first = attempt(() => read(split.first));
    if (first && isMalformed(first.filtered)) return undefined;

    const tail = this.#format(reading, last, this.#maxLength >> 1);
    const head = first
      ? this.#format(reading, first, this.#maxLength - tail.text.length)
      : { text: '', fault: BUDGET_SPENT };
    return [
      withEnding(head.text.trimEnd(), head.fault),
      TRUNCATED,
      withEnding(tail.text, tail.fault, body.isBrokenOff),
    ].join(split.separator);
  }

  #filter(
    { body: { source, contentType, direction, size }, plan, redaction }: Reading,
    { bytes, cut, fault }: Decoded,
    truncated: boolean,
    readAs: BodyTypeName | undefined,
  ): Piece {
    const info: BodyInfo = { mime: plan.mime, contentType, direction, size, truncated };
    const filtering = new BodyFilter(this.#planFor, info, redaction);
    const fileSizes = 'fileSizes' in source ? source.fileSizes : undefined;
    const content = { bytes, cut, contentType, fileSizes };
    const { type, filtered } = readAs
      ? { type: readAs, filtered: filtering.filterAs(readAs, content, plan) }
      : filterAsSent(filtering, content, plan);
    return { type, filtered: fault && !filtered.fault ? { ...filtered, fault } : filtered, info };
  }

  /** Markers are longer than some of the values they replace, so filtered text can outgrow its body. */
  get #maxLength(): number {
    return 4 * this.#options.limit + 1024;
  }

  #format({ plan, redaction }: Reading, { filtered, info }: Piece, maxLength: number): Filtered {
    const { formatter } = plan;
    let { text, fault } = filtered;
    if (typeof formatter === 'function' && (text !== '' || !fault)) {
      // A formatter may decode something that the filter could not see into, so a search must follow.
      if (fault === BUDGET_SPENT) throw OVER_BUDGET;
      text = redaction.text(
        callCustom('formatter', () => formatter(filtered.text, info)),
        info.truncated,
      );
    }
    if (text.length > maxLength) {
      text = text.slice(0, maxLength).toWellFormed();
      fault = withholding(`longer than ${maxLength} characters once filtered`);
    }
    return { text, fault };
  }
}

/** JSON lines are also sent as JSON. They show as a fault after the first line, so JSON pays nothing. */
function filterAsSent(
  filtering: BodyFilter,
  content: Content,
  plan: Plan,
): Pick<Piece, 'type' | 'filtered'> {
  const one = filtering.filterBody(content, plan);
  if (one.type !== 'Json' || !isMalformed(one.filtered)) return one;
  const lines = attempt(() =>
    hasJsonLines(content.bytes) ? filtering.filterAs('Ndjson', content, plan) : undefined,
  );
  return lines ? { type: 'Ndjson', filtered: lines } : one;
}

function isMalformed({ fault }: Filtered): boolean {
  return (fault?.kind === 'withheld' ? fault.cause : fault)?.kind === 'malformed';
}

/** Excel's label is also on binary workbooks, and on those saved as HTML, XML or a web archive. */
function isTable({ bytes, fault }: Decoded): boolean {
  if (fault && bytes.length === 0) return false;
  return !/^\s*(?:<|mime-version:)/i.test(bytes.toString('latin1', 0, 1024));
}
