import {
  defaultSecrets,
  isPlainObject,
  pathOf,
  percentDecode,
  REDACTED,
  Redaction,
} from '@logjam/core/command';
import { asText, type Entry } from '../input/entry.ts';
import { documentIn } from './documents/documents.ts';
import { Repeated } from './documents/fields.ts';
import {
  type Filtered,
  filterData,
  filterDocument,
  filterRecord,
  filterTarget,
  partOf,
  splitTarget,
} from './filtered.ts';
import { mayBeSecret, namesId } from './generated.ts';
import { keyItem } from './names.ts';
import { hasBarePhone, kindsIn, labelling } from './personal.ts';
import { asFreeText, fieldAt, inside, type Place, pathTo, shortPathTo } from './place.ts';
import { plainKind, showsAnything } from './shown.ts';
import { isHidden, newlyHidden, pairsIn, withoutMarkers, withoutSecrets } from './text.ts';

/** One entry of the `redact` option, in JavaScript. */
export interface Rule {
  readonly list: 'keys' | 'patterns' | 'defaults' | 'personal';
  readonly item: string;
}

/** Where a record shows something. It holds nothing of the value. */
export interface Sighting {
  readonly path: string;
  readonly kind: string;
  /** Another name for it in `--accept`. */
  readonly shortPath?: string | undefined;
  /** Nothing if no rule would hide it without hiding much else. */
  readonly rule?: Rule | undefined;
}

const BY_DEFAULT: Rule = { list: 'defaults', item: 'true' };
const AS_PERSONAL: Rule = { list: 'personal', item: 'true' };
const ALL_HIDDEN: Filtered = { hidden: REDACTED, labelled: REDACTED };
const MAX_DEPTH = 100;
const MAX_SIGHTINGS = 25_000;
/** logjam's own account of a record, which holds nothing that was sent. */
const OWN_FIELDS = new Set([
  'level',
  'time',
  'pid',
  'hostname',
  'trace_id',
  'span_id',
  'remote_ip',
]);
const OWN_HTTP_FIELDS = new Set([
  ...['id', 'host', 'method', 'status', 'latency', 'latency_human', 'ttfb'],
  ...['bytes_in', 'bytes_out'],
]);

/** The search of one record. */
export class Inspection {
  readonly sightings = new Map<string, Sighting>();
  /** False if some of the record was too deep or too costly to search. */
  isWhole = true;
  readonly #entry: Entry;
  readonly #listsAll: boolean;
  /** The kind of each thing that was seen, in order. */
  readonly #kinds: string[] = [];
  #ids: ReadonlySet<string> | undefined;

  /** With `listsAll`, a value that is no finding is a sighting too. */
  constructor(entry: Entry, listsAll: boolean) {
    this.#entry = entry;
    this.#listsAll = listsAll;
    const { data, phase } = entry;
    const filtered = filterRecord(entry);
    for (const [key, value] of Object.entries(data)) {
      const place = fieldAt(key);
      if (OWN_FIELDS.has(key) || (phase && OWN_HTTP_FIELDS.has(key))) {
        this.#leaf(value, place, () => {
          // Every log has this field, and in a test it is the machine's own address.
          if (key === 'remote_ip') this.#personal(withLabels(value), place);
        });
      } else if (key === 'uri' && typeof value === 'string') this.#uri(value, place);
      else this.#member(key, value, filtered, place);
    }
  }

  #member(key: string, value: unknown, holder: Filtered, place: Place): void {
    if (value === undefined) return;
    if (holder.isPartial) this.isWhole = false;
    const isSecret = !Object.hasOwn(Object(holder.hidden), key);
    const isChanged = isSecret || !Object.hasOwn(Object(holder.labelled), key);
    if (isSecret && !isHidden(key)) this.#see(place, 'secret', BY_DEFAULT);
    if (isChanged) this.#personal(withLabels(key), place);
    this.#value(value, isChanged ? filterData(value) : partOf(holder, key), place);
  }

  #value(value: unknown, filtered: Filtered, place: Place): void {
    const depth = place.depth + 1;
    const isSecret = filtered.hidden === REDACTED;
    const isBranch = Object(value) === value && Object.keys(value as object).length > 0;
    if (filtered.isPartial) this.isWhole = false;
    if (place.depth > MAX_DEPTH) this.isWhole = false;
    else if (isSecret && !(isBranch && this.#listsAll)) {
      this.#leaf(value, place, () => {
        if (showsAnything(value, MAX_DEPTH - depth)) this.#seeSecret(place);
      });
    } else if (typeof value === 'string') this.#text(value, filtered, place);
    else if (isBranch && Array.isArray(value)) {
      const item = value instanceof Repeated ? { ...place, depth } : inside(place);
      for (const [index, one] of value.entries())
        this.#value(one, isSecret ? ALL_HIDDEN : partOf(filtered, index), item);
    } else if (isBranch && isPlainObject(value)) {
      for (const [key, member] of Object.entries(value)) {
        if (isSecret) this.#value(member, ALL_HIDDEN, inside(place, key));
        // An error's stack repeats its message, and the rest is code.
        else if (key === 'stack' && 'message' in value) this.#leaf(member, inside(place, key));
        else this.#member(key, member, filtered, inside(place, key));
      }
    } else {
      this.#leaf(value, place, () => {
        if (typeof value !== 'number') return;
        this.#personal(filtered.labelled, place);
        this.#named(String(value), place);
      });
    }
  }

  /** A value with no parts is listed by its plain kind, unless `search` finds something in it. */
  #leaf(value: unknown, place: Place, search?: () => void): void {
    const before = this.#kinds.length;
    search?.();
    if (this.#listsAll && this.#kinds.length === before)
      this.#see(place, plainKind(value, place.name));
  }

  #text(whole: string, filtered: Filtered, place: Place): void {
    const text = withoutMarkers(whole);
    const label = this.#labelAt(place);
    const document = documentIn(text, text !== whole, label);
    if (!document) {
      this.#leaf(whole, place, () => this.#search(whole, filtered, place));
      return;
    }
    const { data, mime } = document;
    const before = this.#kinds.length;
    // Lines with commas may as well be a postal address.
    const isDoubtful = mime === 'text/csv' && label === undefined;
    const source = /^[{[]/.test(text) || mime === 'text/csv' ? place.source : place;
    const inner = { ...(isDoubtful ? asFreeText(place) : place), source, depth: place.depth + 1 };
    this.#value(data, mime ? filterDocument(data, text, mime) : filterData(data), inner);
    if (/^[{[]/.test(text)) return;
    // Some secrets show only in the syntax, or run over several of what were taken for values.
    const seen = new Set(this.#kinds.slice(before));
    if (!seen.has('secret')) this.#secrets(whole, filtered, place);
    for (const kind of kindsIn(filtered.labelled))
      if (!seen.has(kind)) this.#see(place, kind, AS_PERSONAL);
  }

  /** The type of the body at this place, as far as the record has it. Nothing if it is no body. */
  #labelAt({ key, depth }: Place): string | undefined {
    const { data } = this.#entry;
    const typeOf = (field: unknown, headers: unknown): string =>
      asText(field) ?? asText(Object(headers)['content-type']) ?? '';
    if (depth > 1) return undefined;
    if (key === 'request_body') return typeOf(data.content_type, data.request_headers);
    if (key === 'response_body') return typeOf(data.response_content_type, data.response_headers);
    return undefined;
  }

  /** Searches free text. */
  #search(whole: string, filtered: Filtered, place: Place): void {
    // What the defaults hide is reported, and is not looked at again.
    const left = this.#secrets(whole, filtered, place);
    const rest = left.includes('%') ? percentDecode(left) : left;
    this.#personal(filtered.labelled, place);
    if (hasBarePhone(percentDecode(asText(filtered.labelled) ?? rest), place.name))
      this.#see(place, 'phone', { list: 'patterns', item: 'patterns.phone' });
    this.#named(rest, place);
    for (const [name, value] of pairsIn(rest)) this.#named(value, inside(asFreeText(place), name));
  }

  /** Reports what the defaults would hide in a text, and gives what they leave. */
  #secrets(whole: string, { hidden }: Filtered, place: Place): string {
    const text = withoutMarkers(whole);
    // To the filter, a marker is one more fault in the text.
    const left = text === whole ? (asText(hidden) ?? text) : withoutSecrets(text);
    // A cookie header is one finding, however many cookies the clients send.
    const isCookies = /^(?:set-)?cookie$/i.test(place.name);
    for (const name of left === text ? [] : newlyHidden(text, left))
      this.#seeSecret(name && !isCookies ? inside(asFreeText(place), name) : place);
    return left;
  }

  #uri(uri: string, place: Place): void {
    const { start, query } = splitTarget(uri);
    const filtered = filterTarget(uri);
    this.#text(start, partOf(filtered, 'start'), place);
    if (Object.keys(query).length > 0)
      this.#value(query, partOf(filtered, 'query'), { ...place, source: place });
    // The route says what each part of the path is called.
    const parts = pathOf(uri).split('/');
    const names = asText(this.#entry.data.route)?.split('/') ?? [];
    if (names.length !== parts.length) return;
    const params: Record<string, string> = {};
    for (const [index, pattern] of names.entries()) {
      const name = /^:([A-Za-z]\w*)/.exec(pattern)?.[1];
      if (name && (name !== 'id' || this.#listsAll))
        params[name] = percentDecode(parts[index] as string);
    }
    if (Object.keys(params).length > 0) this.#value(params, filterData(params), place);
  }

  #personal(labelled: unknown, place: Place): void {
    for (const kind of kindsIn(labelled)) this.#see(place, kind, AS_PERSONAL);
  }

  /** What can be told from a whole value and its name. */
  #named(value: string, place: Place): void {
    const { name } = place;
    if (value.length < 16 || namesId(name) || !mayBeSecret(value) || this.#isId(value)) return;
    this.#see(place, 'generated', name ? keyRule(name) : undefined);
  }

  /** Whether the record has the same value as an id too, as `{ owner: X, user: { id: X } }` does. */
  #isId(value: string): boolean {
    this.#ids ??= new Set(
      pairsIn(this.#entry.text).flatMap(([name, id]) => (/id$/i.test(name) ? id : [])),
    );
    return this.#ids.has(value);
  }

  #seeSecret(place: Place): void {
    const isByName = place.name !== '' && defaultSecrets.isSecretKey(place.name);
    this.#see(place, 'secret', isByName ? keyRule(place.name) : BY_DEFAULT);
  }

  #see(place: Place, kind: string, advice?: Rule): void {
    const path = pathTo((this.#listsAll && place.freeText) || place);
    const rule = this.#listsAll ? undefined : advice;
    const shortPath = shortPathTo(place, kind === 'secret' || kind === 'generated');
    this.#kinds.push(kind);
    if (this.sightings.size >= MAX_SIGHTINGS) this.isWhole = false;
    else this.sightings.set(`${path} ${kind} ${rule?.item ?? ''}`, { path, kind, rule, shortPath });
  }
}

function withLabels(value: unknown): string {
  return new Redaction(labelling).show(String(value));
}

function keyRule(name: string): Rule {
  return { list: 'keys', item: keyItem(name) };
}
