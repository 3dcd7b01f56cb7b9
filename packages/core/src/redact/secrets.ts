import { memoize } from '../support/memoize.ts';
import { check, checkOptional, checkOptions } from '../support/validate.ts';
import { attempt, Budget } from './budget.ts';
import {
  createKeyClassifier,
  hidesText,
  type KeyClassifier,
  type KeyKind,
  type KeyOptions,
  normalizeKey,
} from './keys/kinds.ts';
import { SECRET_TERMS } from './keys/words.ts';
import type { PersonalKey } from './personal/keys.ts';
import {
  addPersonal,
  checkPersonal,
  PersonalData,
  type PersonalOptions,
  type PersonalSettings,
} from './personal/personal.ts';
import { plainParameter } from './siblings/parameters.ts';
import { createKeptTest, createRoleFinder, type Role } from './siblings/roles.ts';
import { CUES, hasCue } from './text/cues.ts';
import { createOwnTest } from './text/custom.ts';
import { createTextFilter, type TextOptions } from './text/detectors.ts';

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
  /**
   * Hides personal data too. With a `key`, each value becomes a pseudonym that can be searched for.
   * A text that was cut loses its last 64 characters or so, as it does with `patterns`.
   */
  personal?: boolean | PersonalOptions | undefined;
}

/** A member's name, with what it says about the value under it and about the members beside it. */
export interface Key {
  readonly name: string;
  readonly kind: KeyKind;
  readonly role: Role | undefined;
  readonly personal?: PersonalKey | undefined;
}

interface Lists extends KeyOptions, Omit<TextOptions, 'personal'> {
  readonly personal?: PersonalSettings | undefined;
}

const MAX_RECURRING_LENGTH = 256;
const AMBIGUOUS_PARAMETER = /^(?:code|key|ticket|assertion)$/i;
const KEY_ITEM = ['a key name or a RegExp (paths go to registerFilter)', isKey] as const;
const PATTERN_ITEM = ['a RegExp', (item: unknown) => item instanceof RegExp] as const;
const LIST_ITEMS = { keys: KEY_ITEM, keep: KEY_ITEM, patterns: PATTERN_ITEM };

/** The compiled knowledge of what is secret, by key and by value. It is the same for every exchange. */
export class Secrets {
  readonly kindOf: (key: string) => KeyKind;
  /** `kindOf` if that is cheap, as it is for a key with none of the tables' words in it. */
  readonly kindAtAGlance: (key: string) => KeyKind | undefined;
  readonly mayHaveKnownWord: KeyClassifier['mayHaveKnownWord'];
  /** `kindOf` for names that come again and again, such as those of headers. */
  readonly recurringKind: (key: string) => KeyKind = memoize((key) => this.kindOf(key));
  readonly roleOf: ReturnType<typeof createRoleFinder>;
  readonly filterText: ReturnType<typeof createTextFilter>;
  /** Whether text with none of the default cues can be passed unread. */
  readonly needsCue: boolean;
  /** False only if none of the app's own values and patterns is in a text that has no escapes. */
  readonly mayMatchOwn: (text: string) => boolean;
  /** `filterText` for a URL in which the defaults are known to find nothing. */
  readonly filterOwnInUrl: ReturnType<typeof createTextFilter>;
  readonly listsKeys: boolean;
  readonly hasDefaults: boolean;
  readonly personal: PersonalData | undefined;
  /** The cues that count here beside the usual ones. */
  readonly optionalCues: number;
  readonly plainParameter = memoize((written) => plainParameter(written, this));
  /** Only this is remembered of a text. Hiding something has effects, and so must be done each time. */
  readonly #isHarmless = memoize((text) => {
    const searcher = {
      secrets: this,
      budget: new Budget(),
      hidden: undefined,
      kindOf: this.kindOf,
    };
    return attempt(() => this.filterText(text, false, searcher)) === text;
  });
  readonly #lists: Lists;
  readonly #extensions = new WeakMap<RedactOptions, Secrets>();
  #withoutPersonal: Secrets | undefined;

  constructor(lists: Lists) {
    this.#lists = lists;
    const keys = createKeyClassifier(lists);
    this.kindOf = keys.kindOf;
    this.kindAtAGlance = keys.kindAtAGlance;
    this.mayHaveKnownWord = keys.mayHaveKnownWord;
    this.roleOf = createRoleFinder(lists, lists.personal !== undefined);
    this.needsCue = lists.values.length === 0 && lists.patterns.length === 0;
    this.hasDefaults = lists.defaults;
    this.listsKeys = lists.keys.length > 0;
    const filterCredentials = createTextFilter({ ...lists, personal: undefined });
    const personal =
      lists.personal &&
      new PersonalData(lists.personal, createKeptTest(lists.keep), (text, searcher) =>
        hasCue(text) || this.mayMatchOwn(text) ? filterCredentials(text, false, searcher) : text,
      );
    this.personal = personal;
    this.optionalCues = personal ? CUES.personal : 0;
    this.filterText = personal ? createTextFilter({ ...lists, personal }) : filterCredentials;
    this.mayMatchOwn = createOwnTest(lists.values, lists.patterns);
    this.filterOwnInUrl = createTextFilter(
      { ...lists, defaults: false, personal: undefined },
      () => CUES.percent,
    );
  }

  keyOf(name: string, kind: KeyKind): Key {
    return { name, kind, role: this.roleOf(name, kind), personal: this.personal?.keyOf(name) };
  }

  /** False only if `filterText` would leave this whole text as it is. */
  mayHideIn(text: string): boolean {
    return hasCue(text, this.optionalCues) || this.mayMatchOwn(text);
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
      personal: addPersonal(base.personal, options.personal),
    });
    this.#extensions.set(options, extended);
    return extended;
  }

  /** For an answer to the client. A pseudonym means nothing there, and would tell it what the log has. */
  get withoutPersonal(): Secrets {
    this.#withoutPersonal ??= this.personal && new Secrets({ ...this.#lists, personal: undefined });
    return this.#withoutPersonal ?? this;
  }

  /** The keys, values and patterns that it looks for. */
  get terms(): readonly (string | RegExp)[] {
    const { keys, values, patterns, defaults } = this.#lists;
    return [...keys, ...values, ...patterns, ...(defaults ? SECRET_TERMS : [])];
  }

  isSecretKey(key: string): boolean {
    return hidesText(this.kindOf(key));
  }

  /** Whether a parameter of a URL or a form is a credential if its value looks like one. */
  mayBeCredential(name: string): boolean {
    return this.hasDefaults && AMBIGUOUS_PARAMETER.test(name) && this.kindOf(name) !== 'ordinary';
  }

  /** For values that come again and again, such as a user agent. False may only mean "too long". */
  isHarmless(text: string): boolean {
    return text.length <= MAX_RECURRING_LENGTH && this.#isHarmless(text);
  }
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
  checkOptions(options, ['keys', 'values', 'patterns', 'keep', 'defaults', 'personal'], where);
  checkPersonal(options.personal, `${where}.personal`);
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
