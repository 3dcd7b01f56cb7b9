import { check, checkOptional, checkOptions } from '../support/validate.ts';
import { attempt, earn, memoizeAtCost, TOO_COSTLY } from './budget.ts';
import {
  createKeyClassifier,
  hidesText,
  type KeyClassifier,
  type KeyKind,
  type KeyOptions,
  normalizeKey,
} from './keys/kinds.ts';
import { SECRET_TERMS } from './keys/words.ts';
import { withheld } from './markers.ts';
import { createRoleFinder, type Role } from './siblings/roles.ts';
import { cookieValues } from './text/cookies.ts';
import { hasCue } from './text/cues.ts';
import { createTextFilter, type TextOptions } from './text/detectors.ts';
import { headOf, hideSpans } from './text/scan.ts';
import { createOrdinaryUrlTest } from './text/urls/ordinary.ts';
import { urlParameters } from './text/urls/parameters.ts';

/** What to hide beside the defaults, in bodies, URLs, headers, errors and log fields. */
export interface RedactOptions {
  /** More secret keys. A name matches in any letter case, with any separators and any prefix. */
  keys?: readonly (string | RegExp)[];
  /**
   * Literal secrets, hidden wherever they turn up. An unset or empty one is passed over.
   *
   * They are also found when escaped for a URL, JSON or XML, and alone in base64.
   */
  values?: readonly (string | undefined)[];
  /**
   * Patterns whose matches are hidden in any text. With any of these, a text that was cut also
   * loses its last 64 characters or so, because a match may have begun there.
   */
  patterns?: readonly RegExp[];
  /**
   * Keys that are not secret, though they look it. The whole key must match, and its value is still
   * searched for secrets.
   */
  keep?: readonly (string | RegExp)[];
  /** `false` drops the default keys and value patterns. */
  defaults?: boolean;
}

export type KeyReading = {
  readonly shown: string;
  readonly kind: KeyKind;
  readonly role: Role | undefined;
};
type Lists = KeyOptions & TextOptions;
type Filter = (text: string, cut: boolean) => string;

const MAX_LABEL_LENGTH = 80;
/** A text that costs too much shows an eighth of itself, within these bounds. */
const [MIN_START, MAX_START] = [64, 1024];
const AMBIGUOUS_PARAMETER = /^(?:code|key|ticket|assertion)$/i;
const KEY_ITEM = ['a key name or a RegExp (paths go to registerFilter)', isKey] as const;
const PATTERN_ITEM = ['a RegExp', (item: unknown) => item instanceof RegExp] as const;
const LIST_ITEMS = { keys: KEY_ITEM, keep: KEY_ITEM, patterns: PATTERN_ITEM };

/**
 * The compiled knowledge of what is secret, by key and by value. Each question spends from the work
 * budget, and throws `OVER_BUDGET` at its end unless it says otherwise.
 */
export class Secrets {
  readonly kindOf: (key: string) => KeyKind;
  /** `kindOf` if that is cheap, as it is for a key with no telling word in it. */
  readonly kindAtAGlance: (key: string) => KeyKind | undefined;
  readonly mayTell: KeyClassifier['mayTell'];
  /** `kindOf` for names that come again and again, such as those of headers. */
  readonly recurringKind: (key: string) => KeyKind = memoizeAtCost((key) => this.kindOf(key));
  /** The part that a key plays where one member makes another a secret. */
  readonly roleOf: ReturnType<typeof createRoleFinder>;
  /** Whether a parameter of a URL or a form is a credential if its value looks like one. */
  readonly mayBeCredential = (name: string): boolean =>
    this.#lists.defaults && AMBIGUOUS_PARAMETER.test(name) && this.kindOf(name) !== 'ordinary';
  /** Whether text with none of the default cues can be passed unread. */
  readonly needsCue: boolean;
  readonly listsKeys: boolean;
  readonly hasDefaults: boolean;
  /** A field's key as it is shown, and its kind. An app logs the same few keys again and again. */
  readonly readKey: (key: string) => KeyReading = memoizeAtCost((key) => {
    const kind = this.kindOf(key);
    return { shown: this.text(key), kind, role: this.roleOf(key, kind) };
  });
  readonly #asText: Filter = (text, cut) => this.text(text, cut);
  readonly #asUrl: Filter = (url, cut) => this.url(url, cut);
  readonly #asRecurring = memoizeAtCost((text) => this.text(text));
  readonly #isOrdinaryUrl = createOrdinaryUrlTest((key) => this.kindOf(key));
  readonly #lists: Lists;
  readonly #filter: Filter;
  readonly #extensions = new WeakMap<RedactOptions, Secrets>();
  #pairRoles: readonly (Role | undefined)[] | undefined;

  constructor(lists: Lists) {
    this.#lists = lists;
    const keys = createKeyClassifier(lists);
    this.kindOf = keys.kindOf;
    this.kindAtAGlance = keys.kindAtAGlance;
    this.mayTell = keys.mayTell;
    this.roleOf = createRoleFinder(lists);
    this.needsCue = lists.values.length === 0 && lists.patterns.length === 0;
    this.hasDefaults = lists.defaults;
    this.listsKeys = lists.keys.length > 0;
    this.#filter = createTextFilter(lists, this);
  }

  /** These secrets and more. Compiled once for each options object. */
  extend(options: RedactOptions | undefined): Secrets {
    if (options === undefined) return this;
    const known = this.#extensions.get(options);
    if (known) return known;
    checkRedactOptions(options, 'redact');
    const { keys = [], values = [], patterns = [], keep = [], defaults } = options;
    const base = this.#lists;
    const extended = new Secrets({
      keys: [...base.keys, ...keys],
      values: [...base.values, ...values.filter((value): value is string => Boolean(value))],
      patterns: [...base.patterns, ...patterns],
      keep: [...base.keep, ...keep],
      defaults: defaults ?? base.defaults,
    });
    this.#extensions.set(options, extended);
    return extended;
  }

  /** The roles of the two items in `["Authorization", "…"]`. */
  get pairRoles(): readonly (Role | undefined)[] {
    this.#pairRoles ??= [this.roleOf('name', 'name'), this.roleOf('value', 'payload')];
    return this.#pairRoles;
  }

  /** The keys, values and patterns that it looks for. */
  get terms(): readonly (string | RegExp)[] {
    const { keys, values, patterns, defaults } = this.#lists;
    return [...keys, ...values, ...patterns, ...(defaults ? SECRET_TERMS : [])];
  }

  isSecretKey(key: string): boolean {
    return hidesText(this.kindOf(key));
  }

  /** Whether a value such as the one in `"name": "password"` is a secret's name. */
  namesSecret(label: string): boolean {
    return label.length <= MAX_LABEL_LENGTH && this.isSecretKey(label);
  }

  /** Hides the secrets in free text. A text that was `cut` may end in the first part of one. */
  text(text: string, cut = false): string {
    return this.needsCue && !cut && !hasCue(text) ? text : this.#filter(text, cut);
  }

  /** Hides the values in a cookie header. What stays is searched piece by piece, as it is no prose. */
  cookies(header: string, kind: 'cookie' | 'set-cookie'): string {
    const shown = hideSpans(header, cookieValues(header, kind));
    return shown.replace(/[^;]+/g, (piece) => this.text(piece));
  }

  url(url: string, cut = false): string {
    if (this.needsCue && !cut && (this.#isOrdinaryUrl(url) || !hasCue(url))) return url;
    return this.#filter(hideSpans(url, urlParameters(url, this.kindOf)), cut);
  }

  /** `text` for a whole input: it earns its allowance, and ends in a marker rather than throw. */
  showText(text: string, cut = false): string {
    return show(text, cut, this.#asText);
  }

  /** `url` in the manner of `showText`. */
  showUrl(url: string): string {
    return show(url, false, this.#asUrl);
  }

  /** `showText` for values that come again and again, such as a host or a user agent. */
  recurringText(text: string): string {
    return show(text, false, this.#asRecurring, this.#asText);
  }

  /** The filtered start, perhaps empty, of a text that cost too much. It never throws. */
  startOf(text: string): string {
    return startOf(text, this.#asText);
  }
}

function show(text: string, cut: boolean, filter: Filter, filterStart = filter): string {
  return afford(text, cut, filter) ?? startOf(text, filterStart) + withheld(TOO_COSTLY);
}

/** The start is filtered afresh as a cut text, so nothing of the unfinished work is shown. */
function startOf(text: string, filter: Filter): string {
  const length = Math.min(text.length >> 3, MAX_START);
  return length < MIN_START ? '' : (afford(headOf(text, length), true, filter) ?? '');
}

function afford(text: string, cut: boolean, filter: Filter): string | undefined {
  earn(text.length);
  return attempt(() => filter(text, cut));
}

export const defaultSecrets: Secrets = new Secrets({
  keys: [],
  values: [],
  patterns: [],
  keep: [],
  defaults: true,
});

export function checkRedactOptions(options: RedactOptions | undefined, where: string): void {
  if (options === undefined) return;
  checkOptions(options, ['keys', 'values', 'patterns', 'keep', 'defaults'], where);
  checkOptional(options.defaults, 'boolean', `${where}.defaults`);
  for (const [list, [expected, holds]] of Object.entries(LIST_ITEMS)) {
    const items = options[list as keyof typeof LIST_ITEMS];
    check(items === undefined || Array.isArray(items), `${where}.${list}`, 'an array', items);
    for (const [index, item] of items?.entries() ?? [])
      check(holds(item), `${where}.${list}[${index}]`, expected, item);
  }
  // The message must not quote a value: it is a secret.
  const { values = [] } = options;
  const areStrings =
    Array.isArray(values) && values.every((item) => item === undefined || typeof item === 'string');
  const got = Array.isArray(values) ? values : typeof values;
  check(areStrings, `${where}.values`, 'an array of strings', got);
}

function isKey(item: unknown): boolean {
  if (typeof item !== 'string') return item instanceof RegExp;
  return normalizeKey(item) !== '' && !/^\$[.[]|\*/.test(item);
}
