import {
  BodyReader,
  defaultSecrets,
  isPlainObject,
  isRawJson,
  pathOf,
  percentDecode,
  REDACTED,
  Redaction,
  type Secrets,
  showUrl,
} from '@logjam/core/command';
import { asText, type Entry } from '../input/entry.ts';
import { mayBeSecret, namesId, patternLike } from './generated.ts';
import { isName, keyItem, stepTo } from './names.ts';
import { hasBarePhone, kindsIn, labelling, type PersonalKind } from './personal.ts';
import {
  beforeMarker,
  documentIn,
  isHidden,
  newlyHidden,
  pairsIn,
  withoutSecrets,
} from './text.ts';

export type Kind = 'secret' | 'generated' | PersonalKind;

/** One entry of the `redact` option, in JavaScript. */
export interface Rule {
  readonly list: 'keys' | 'patterns' | 'defaults' | 'personal';
  readonly item: string;
}

/** Where a record shows something. It holds nothing of the value. */
export interface Sighting {
  readonly path: string;
  readonly kind: Kind;
  readonly rule: Rule;
}

/** A place in a record. Its path is only spelled out for a sighting. */
interface Place {
  readonly parent?: Place;
  /** Nothing for an item of an array. */
  readonly key?: string;
  /** The nearest key that is a name, and so can go in a rule. */
  readonly name: string;
  readonly depth: number;
}

const BY_DEFAULT: Rule = { list: 'defaults', item: 'true' };
const AS_PERSONAL: Rule = { list: 'personal', item: 'true' };
const MAX_DEPTH = 100;
const MAX_PATH_LENGTH = 300;
/** logjam's own account of a record, which holds nothing that was sent. */
const OWN_FIELDS = new Set(['level', 'time', 'pid', 'hostname', 'trace_id', 'span_id']);
const OWN_HTTP_FIELDS = new Set([
  ...['id', 'remote_ip', 'host', 'method', 'status', 'latency', 'latency_human', 'ttfb'],
  ...['bytes_in', 'bytes_out'],
]);
/** No key of `redact.keys` reaches these as a whole. */
const UNNAMED = /^(?:msg|uri|user_agent|referer|location|re(?:quest|sponse)_body)$/;

const readerFor = (secrets: Secrets): BodyReader =>
  new BodyReader(
    { limit: 2 ** 26, embed: true, registrations: { formatters: [], filters: [] } },
    secrets,
  );
const [hidingReader, labellingReader] = [readerFor(defaultSecrets), readerFor(labelling)];

/** What the library makes of a value: with the defaults, and with its personal data labelled. */
interface Filtered {
  readonly hidden: unknown;
  readonly labelled: unknown;
}

function partOf({ hidden, labelled }: Filtered, key: string | number): Filtered {
  return { hidden: Object(hidden)[key], labelled: Object(labelled)[key] };
}

/** The search of one record. */
export class Inspection {
  readonly sightings = new Map<string, Sighting>();
  /** False if some of the record was too deep or too costly to search. */
  isWhole = true;
  readonly #entry: Entry;
  #ids: ReadonlySet<string> | undefined;

  constructor(entry: Entry) {
    this.#entry = entry;
    const { data, text, phase } = entry;
    const filtered = this.#filter(data, text);
    for (const [key, value] of Object.entries(data)) {
      // Every log has this field, and in a test it is the machine's own address.
      if (phase && key === 'remote_ip')
        this.#personal(withLabels(value), { key, name: '', depth: 1 });
      if (OWN_FIELDS.has(key) || (phase && OWN_HTTP_FIELDS.has(key))) continue;
      const place = { key, name: UNNAMED.test(key) || !isName(key) ? '' : key, depth: 1 };
      if (key === 'uri' && typeof value === 'string') this.#uri(value, place);
      else this.#member(key, value, filtered, place);
    }
  }

  /** The library knows best what it would hide. */
  #filter(parsed: unknown, json = JSON.stringify(parsed)): Filtered {
    const bytes = Buffer.from(json);
    const body = {
      source: { bytes, cut: false },
      size: bytes.length,
      contentType: 'application/json',
      contentEncoding: '',
      direction: 'response',
    } as const;
    const [hidden, labelled] = [hidingReader, labellingReader].map((reader) => {
      const shown = reader.read(body, new Redaction(reader.secrets));
      this.isWhole &&= isRawJson(shown);
      return isRawJson(shown) && shown.text !== json ? shown.toJSON() : parsed;
    });
    return { hidden, labelled };
  }

  #member(key: string, value: unknown, holder: Filtered, place: Place): void {
    const isSecret = !Object.hasOwn(Object(holder.hidden), key);
    const isChanged = isSecret || !Object.hasOwn(Object(holder.labelled), key);
    if (isSecret && !isHidden(key)) this.#see(place, 'secret', BY_DEFAULT);
    if (isChanged) this.#personal(withLabels(key), place);
    this.#value(value, isChanged ? this.#filter(value) : partOf(holder, key), place);
  }

  #value(value: unknown, filtered: Filtered, place: Place): void {
    const { depth, name } = place;
    if (depth > MAX_DEPTH) this.isWhole = false;
    else if (filtered.hidden === REDACTED) {
      if (showsAnything(value, depth)) this.#seeSecret(place);
    } else if (typeof value === 'string') this.#text(value, filtered, place);
    else if (typeof value === 'number') {
      this.#personal(filtered.labelled, place);
      this.#named(String(value), place);
    } else if (Array.isArray(value)) {
      const item = { parent: place, name, depth: depth + 1 };
      for (const [index, one] of value.entries()) this.#value(one, partOf(filtered, index), item);
    } else if (isPlainObject(value)) {
      for (const [key, member] of Object.entries(value)) {
        // An error's stack repeats its message, and the rest is code.
        if (key === 'stack' && 'message' in value) continue;
        this.#member(key, member, filtered, inside(place, key));
      }
    }
  }

  #text(whole: string, { hidden, labelled }: Filtered, place: Place): void {
    const text = beforeMarker(whole);
    const document = documentIn(text, text !== whole);
    if (document !== undefined) {
      this.#value(document, this.#filter(document), place);
      return;
    }
    // To the filter, a marker is one more fault in the text.
    const filtered = text === whole ? (asText(hidden) ?? text) : withoutSecrets(text);
    const names = filtered === text ? [] : newlyHidden(text, filtered);
    for (const name of names) this.#seeSecret(name ? inside(place, name) : place);
    this.#personal(labelled, place);
    // What the defaults hide has been reported, and is not looked at again.
    const rest = filtered.includes('%') ? percentDecode(filtered) : filtered;
    if (hasBarePhone(percentDecode(asText(labelled) ?? rest), place.name))
      this.#see(place, 'phone', { list: 'patterns', item: 'patterns.phone' });
    this.#named(rest, place);
    for (const [name, value] of pairsIn(rest)) this.#named(value, inside(place, name));
  }

  #uri(uri: string, place: Place): void {
    const [hidden, labelled] = [defaultSecrets, labelling].map((secrets) =>
      showUrl(uri, new Redaction(secrets)),
    );
    this.#text(uri, { hidden, labelled }, place);
    // The route says what each part of the path is called.
    const parts = pathOf(uri).split('/');
    const names = asText(this.#entry.data.route)?.split('/') ?? [];
    if (names.length !== parts.length) return;
    const params: Record<string, string> = {};
    for (const [index, pattern] of names.entries()) {
      const name = /^:([A-Za-z]\w*)/.exec(pattern)?.[1];
      if (name && name !== 'id') params[name] = percentDecode(parts[index] as string);
    }
    if (Object.keys(params).length > 0) this.#value(params, this.#filter(params), place);
  }

  #personal(labelled: unknown, place: Place): void {
    for (const kind of kindsIn(labelled)) this.#see(place, kind, AS_PERSONAL);
  }

  /** What can be told from a whole value and its name. */
  #named(value: string, place: Place): void {
    const { name } = place;
    if (value.length < 16 || namesId(name) || !mayBeSecret(value) || this.#isId(value)) return;
    this.#see(
      place,
      'generated',
      name ? keyRule(name) : { list: 'patterns', item: patternLike(value) },
    );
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

  #see(place: Place, kind: Kind, rule: Rule): void {
    const path = pathTo(place).replace(/^\./, '').slice(0, MAX_PATH_LENGTH);
    this.sightings.set(`${path} ${kind} ${rule.item}`, { path, kind, rule });
  }
}

function withLabels(value: unknown): string {
  return new Redaction(labelling).show(String(value));
}

function inside(parent: Place, key: string): Place {
  return { parent, key, name: isName(key) ? key : parent.name, depth: parent.depth + 1 };
}

function pathTo({ parent, key }: Place): string {
  return (parent ? pathTo(parent) : '') + (key === undefined ? '[*]' : stepTo(key));
}

function keyRule(name: string): Rule {
  return { list: 'keys', item: keyItem(name) };
}

/** False for a value that a rule has masked or hashed already, and for an object of such values. */
function showsAnything(value: unknown, depth: number): boolean {
  if (typeof value === 'string') return value !== '' && !isHidden(value);
  if (typeof value !== 'object' || value === null) return typeof value === 'number';
  return depth > MAX_DEPTH || Object.values(value).some((one) => showsAnything(one, depth + 1));
}
