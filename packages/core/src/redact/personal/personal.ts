import { memoize } from '../../support/memoize.ts';
import { check, checkName, checkOptions } from '../../support/validate.ts';
import { REDACTED, STAND_IN } from '../markers.ts';
import type { Searcher } from '../text/scan.ts';
import { type PersonalKey, personalKey, type Rows } from './keys.ts';
import { checkKey, hmacOf, normalize } from './pseudonym.ts';
import { NOT_A_VALUE, PERSONAL_KINDS, type PersonalKind, ROWS, type Row } from './table.ts';

/**
 * How personal data is hidden.
 *
 * @example
 * configure({ redact: { personal: { key: process.env.LOGJAM_KEY, show: ['ip'] } } });
 */
export interface PersonalOptions {
  /** A secret of at least 16 characters. With it, values become pseudonyms. An unset one throws. */
  key?: string | Uint8Array | undefined;
  /** The kinds that stay visible. */
  show?: readonly PersonalKind[] | undefined;
}

/** The audit has its own stand-ins, which tell it the kind. They must look like pseudonyms. */
export interface PersonalSettings extends PersonalOptions {
  readonly standIn?: StandIn;
}

type StandIn = (value: string, kind: PersonalKind) => string;
type FilterCredentials = (text: string, searcher: Searcher) => string;

/** A value that an earlier step has hidden, perhaps with the punctuation behind it. */
const HIDDEN = new RegExp(String.raw`^${STAND_IN.source}\W{0,4}$`);

/** The `personal` option, compiled. It decides what stands in a personal value's place. */
export class PersonalData {
  /** `undefined` for a key that says nothing of personal data, or is in `redact.keep`. */
  readonly keyOf: (name: string) => PersonalKey | undefined;
  readonly #shown: readonly PersonalKind[];
  readonly #pseudonymOf: StandIn | undefined;
  readonly #filterCredentials: FilterCredentials;

  constructor(
    { key, show = [], standIn }: PersonalSettings,
    isKept: (name: string) => boolean,
    filterCredentials: FilterCredentials,
  ) {
    this.keyOf = memoize((name) => (isKept(name) ? undefined : personalKey(name)));
    this.#shown = show;
    this.#pseudonymOf = key ? memoize((value) => hmacOf(normalize(value), key)) : standIn;
    this.#filterCredentials = filterCredentials;
  }

  hides(kind: PersonalKind): boolean {
    return !this.#shown.includes(kind);
  }

  /** The rows that a key points to wherever it stands. */
  rowsOf(name: string): Rows {
    return this.keyOf(name)?.rows ?? 0;
  }

  /** What to show for a value that these rows are about, or `undefined` if it fits none. */
  filter(rows: Rows, text: string, cut: boolean, searcher: Searcher): string | undefined {
    const known = searcher.hidden?.shownFor(text);
    if (known && !cut) return known;
    const row = rowFor(rows, text, cut);
    if (!row) return undefined;
    if (!row.kind) return this.#filterCredentials(text, searcher);
    if (!this.hides(row.kind)) return undefined;
    const shown = cut ? REDACTED : this.standIn(text, row.kind, searcher);
    searcher.hidden?.addPersonal(text, shown);
    return shown;
  }

  /** A credential never gets a pseudonym, though it stands where a name should. */
  standIn(text: string, kind: PersonalKind, searcher: Searcher): string {
    const hasCredential = this.#filterCredentials(text, searcher) !== text;
    if (hasCredential || !this.#pseudonymOf) return REDACTED;
    searcher.budget.charge('document');
    return searcher.hidden?.shownFor(text) ?? this.#pseudonymOf(text, kind);
  }
}

/** The first of the rows that a value fits. The start of a value may fit any that hides. */
export function rowFor(rows: Rows, text: string, cut = false): Row | undefined {
  for (let rest = rows; rest !== 0; rest &= rest - 1) {
    const row = ROWS[31 - Math.clz32(rest & -rest)] as Row;
    if (cut ? !row.kind : !row.value.test(text)) continue;
    return HIDDEN.test(text) || NOT_A_VALUE.test(text) ? undefined : row;
  }
  return undefined;
}

/** Where both are set, the later key counts, and a kind stays visible only if both show it. */
export function addPersonal(
  earlier: PersonalOptions | undefined,
  option: PersonalOptions | boolean | undefined,
): PersonalOptions | undefined {
  if (!option) return earlier;
  const { key = earlier?.key, show = [] } = option === true ? {} : option;
  const stillShown = show.filter((kind) => !earlier || earlier.show?.includes(kind));
  return key === undefined ? { show: stillShown } : { key, show: stillShown };
}

export function checkPersonal(option: PersonalOptions | boolean | undefined, where: string): void {
  if (option === undefined || typeof option === 'boolean') return;
  // A string here is likely to be the key, which the message must not quote.
  const isObject = typeof option === 'object' && option !== null && !Array.isArray(option);
  check(isObject, where, 'true or an object such as { key }', typeof option);
  checkOptions(option, ['key', 'show'], where);
  if ('key' in option) checkKey(option.key, `${where}.key`);
  const { show = [] } = option;
  check(Array.isArray(show), `${where}.show`, 'an array of kinds', show);
  for (const kind of show) checkName(kind, PERSONAL_KINDS, 'kind', `${where}.show`);
}
