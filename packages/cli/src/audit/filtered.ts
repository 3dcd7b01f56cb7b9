import {
  BodyReader,
  defaultSecrets,
  type Fields,
  isPlainObject,
  isRawJson,
  parseJson,
  percentDecode,
  REDACTED,
  Redaction,
  type Secrets,
  showUrl,
  splitUrl,
} from '@logjam/core/command';
import { asText, type Entry } from '../input/entry.ts';
import { formIn } from './documents/fields.ts';
import { kindsIn, labelling } from './personal.ts';
import { newlyHidden, withoutMarkers } from './text.ts';

/** What the library makes of a value: with the defaults, and with its personal data labelled. */
export interface Filtered<Value = unknown> {
  readonly hidden: Value;
  readonly labelled: Value;
  /** Some of it was too deep or too costly to filter. */
  readonly isPartial?: boolean | undefined;
}

const readerFor = (secrets: Secrets): BodyReader =>
  new BodyReader(
    { limit: 2 ** 26, embed: true, registrations: { formatters: [], filters: [] } },
    secrets,
  );
const READERS = [readerFor(defaultSecrets), readerFor(labelling)];

function read(text: string, contentType: string): ReturnType<BodyReader['read']>[] {
  const bytes = Buffer.from(text);
  const body = {
    source: { bytes, cut: false },
    size: bytes.length,
    contentType: `${contentType}; charset=utf-8`,
    contentEncoding: '',
    direction: 'response',
  } as const;
  return READERS.map((reader) => reader.read(body, new Redaction(reader.secrets)));
}

export function partOf({ hidden, labelled }: Filtered, key: string | number): Filtered {
  return { hidden: Object(hidden)[key], labelled: Object(labelled)[key] };
}

/** The library knows best what it would hide. */
export function filterData(data: unknown, json = jsonOf(data)): Filtered {
  if (json === undefined) return { hidden: data, labelled: data, isPartial: true };
  const shown = read(json, 'application/json');
  const [hidden, labelled] = shown.map((one) =>
    isRawJson(one) && one.text !== json ? one.toJSON() : data,
  );
  return { hidden, labelled, isPartial: !shown.every(isRawJson) };
}

/** JSON has rules of its own, so those count only if the text's own reader hides something too. */
export function filterDocument(data: unknown, text: string, mime: string): Filtered {
  const [hidden = '', labelled = ''] = read(text, mime).map((one) => withoutMarkers(`${one}`));
  const hasSecret = newlyHidden(text, hidden).length > 0;
  const hasPersonal = kindsIn(percentDecode(labelled)).length > 0;
  const filtered = hasSecret || hasPersonal ? filterData(data) : undefined;
  return {
    hidden: hasSecret ? filtered?.hidden : data,
    labelled: hasPersonal ? filtered?.labelled : data,
    isPartial: filtered?.isPartial,
  };
}

/** A URL as its query's fields, and all that comes before them. */
export function splitTarget(url: string): { start: string; query: Fields } {
  const { origin, path, query = '' } = splitUrl(url);
  return { start: origin + path, query: formIn(query) };
}

export function filterTarget(url: string): Filtered<ReturnType<typeof splitTarget>> {
  const shown = (secrets: Secrets) => splitTarget(showUrl(url, new Redaction(secrets)));
  return { hidden: shown(defaultSecrets), labelled: shown(labelling) };
}

export function filterRecord({ data, text }: Entry): Filtered {
  // Only the line has every digit of a long number, but it may be in another layout.
  const json = jsonOf(data);
  const isSame = json === undefined || json === text || jsonOf(parseJson(text)) === json;
  const filtered = filterData(data, isSame ? text : json);
  const { query } = Object(filtered.hidden);
  if (!isPlainObject(query)) return filtered;
  // Names such as `code` and `sig` are secret in a URL alone.
  const inUrl = filterTarget(asText(data.uri) ?? '').hidden.query;
  const members = Object.entries(query).map(([name, value]) => [
    name,
    inUrl[name] === REDACTED ? REDACTED : value,
  ]);
  const hidden = { ...Object(filtered.hidden), query: Object.fromEntries(members) };
  return { ...filtered, hidden };
}

/** Nothing for data that is nested too deeply. */
function jsonOf(data: unknown): string | undefined {
  try {
    return JSON.stringify(data);
  } catch {
    return undefined;
  }
}
