import type { Message } from './messages.ts';

/** A protocol that names its operations, and reports their failures, inside HTTP's bodies. */
export interface Protocol {
  /** A request is parsed only if it has one of these as a key or a parameter. */
  readonly requestKeys: readonly string[];
  /** `undefined` if the message is not of this protocol. */
  read(message: Message, context: Context): Call | undefined;
  /** An answer is parsed only if it has one of these as a key. */
  readonly failureKeys: readonly string[];
  hasFailed(answer: Message): boolean;
}

/** Stands for a value that only the answer will have, and so may be anything. */
export const IN_ANSWER: unique symbol = Symbol();

export interface Context {
  /** A part of the request was not kept. */
  readonly cut: boolean;
  /** Whether a value would be hidden under the one key, and is not under the key that it was sent with. */
  wouldHide(key: string, sentAs: string, value: unknown): boolean;
}

/** What one message of a request asks for. */
export interface Call {
  /** `undefined` if the message is malformed. It is not redacted yet. */
  readonly name: string | undefined;
  /** Keys that hold secrets in this request, though they do not look it. */
  readonly secretKeys?: readonly string[];
}
