import type { Levels, Threshold } from '../format/levels.ts';
import type { LogRecord } from '../format/record.ts';
import type { Secrets } from '../redact/secrets.ts';
import type { Fields } from '../support/json.ts';
import type { CallRedactor, Serializers } from './call/fields.ts';
import type { Hider } from './context/echoes.ts';
import type { ChildOptions, Logger } from './types.ts';

/**
 * Another library's logger, cut in two so that redaction can go between the halves:
 *
 *     intercept, prepare    the library's steps that read the app's own objects
 *     (logjam)              redaction, held lines and scrubbers
 *     write                 the library's layout and destination
 *
 * `Source` is logjam's side of the logger, which holds its peer and so cannot be imported here.
 */
export interface Peer<Source> {
  /** logjam's levels, and the library's own among them. */
  readonly levels: Levels;
  readonly level: Threshold;
  readonly messageKey: string;
  readonly serializers?: Serializers | undefined;
  readonly prefix?: string | undefined;
  /** A log call gives the logger back. */
  readonly chains?: boolean;
  /** `floor` is the level of a request or a child, which outranks the library's. */
  allows(severity: number, floor: Threshold | undefined): boolean;
  takesHeld(severity: number): boolean;

  /** Sees a call's arguments first, and calls `log` for each record to make. Never throws. */
  intercept(
    source: Source,
    level: Threshold,
    args: unknown[],
    log: (args: unknown[]) => void,
  ): void;
  /** The text for a placeholder, where the library's differs from logjam's. */
  quote?(placeholder: string, value: unknown, redact: CallRedactor): string | undefined;
  prepare(call: Call, origin: Origin<Source>, redact: CallRedactor): Call;
  write(record: LogRecord, delivery: Delivery<Source>): void;

  /** A member of the library's logger that logjam's lacks. */
  member?(key: string | symbol, source: Source): unknown;
  /** The library's word for a level that is given in another way. */
  labelOf?(level: string | number): string | undefined;
  levelChanged?(source: Source, previous: string): void;
  /** The peer for a child, if the library has options for one. */
  child?(options: ChildOptions): Peer<Source>;
  childMade?(parent: Source, child: Logger): void;
  /** Sees the fields that are about to be bound, and gives those to bind. */
  bind?(fields: object, source: Source): object;
  /** The bound fields as the library would show them, with those that it adds by itself. */
  bindings?(fields: Fields): object;
  flush?(done: ((error?: Error) => void) | undefined): void;
}

/** What the app gave to a log call, apart from its text. Nothing in it is redacted yet. */
export interface Call {
  readonly fields: Fields;
  readonly error: Error | undefined;
  /** The message if the call has no text. This one is redacted. */
  readonly untold?: string | undefined;
}

/** What a peer needs to know of a record, beside the record. */
export interface Origin<Source> {
  readonly peer: Peer<Source>;
  readonly source: Source;
  /** The exchange that the record belongs to. */
  readonly owner: Hider | undefined;
  readonly level: Threshold;
  /** The keys that come from the logger and its request, and not from the call. */
  readonly boundKeys: readonly string[];
  /** The app's objects behind those. */
  readonly boundObjects: Fields;
  /** The app's values behind the call's fields. logjam's own records have none. */
  given?: Fields;
}

export interface Delivery<Source> extends Origin<Source> {
  readonly secrets: Secrets;
  readonly isHeld: boolean;
}
