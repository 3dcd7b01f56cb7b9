import { Budget } from '../../redact/budget.ts';
import { HiddenValues } from '../../redact/echoes/hidden-values.ts';
import { Redaction } from '../../redact/redaction.ts';
import { labelledCharset } from '../decode/charset.ts';
import type { BodyReader, CapturedBody } from '../reader.ts';
import { mayRepeatFrom, spellingsOf } from './overlap.ts';

/** A body with the reader for its rules. */
export interface ToRead {
  readonly reader: BodyReader;
  readonly body: CapturedBody;
}

interface Unread {
  readonly toRead: ToRead;
  /** Its text, `false` if it is encoded, or `undefined` until that is first asked. */
  plain: string | false | undefined;
}

/** Beyond these, the bodies of a request's calls are read, so that their copies can go. */
const [MAX_CALL_BODIES, MAX_CALL_BYTES] = [8, 32_768];
/** An escape, markup, JSON in base64, or bytes that are not UTF-8. */
const ENCODED = /[\\<\0\ufffd]|%[\dA-Fa-f]{2}|&#?\w+;|eyJ/;

/**
 * The bodies of an exchange that no record shows. Their secrets must not show elsewhere either, so
 * they are kept, and read as soon as something that is written could repeat a part of one.
 */
export class UnreadBodies {
  /** Apart from the exchange's own, which may have no room left by then. */
  readonly #hidden = new HiddenValues();
  #budget: Budget | undefined;
  #own: Unread | undefined;
  #ofCalls: Unread[] = [];

  get isEmpty(): boolean {
    return this.#own === undefined && this.#ofCalls.length === 0;
  }

  /** The request's own body, in place of the part of it that was kept before. */
  keepOwn(toRead: ToRead | string | undefined): void {
    if (typeof toRead !== 'object') return;
    this.#own = { toRead, plain: undefined };
    if (mayChange(this.#own)) this.#readAll();
  }

  keep(toRead: ToRead | string | undefined): void {
    if (typeof toRead === 'object') this.#add({ toRead, plain: undefined });
  }

  handOver(to: UnreadBodies): void {
    to.#hidden.adopt(this.#hidden);
    for (const unread of this.#ofCalls.splice(0)) to.#add(unread);
  }

  /** Their hidden values, or none for as long as nothing that is `shown` could repeat one. */
  hiddenValues(shown: unknown, inherited: HiddenValues | undefined): HiddenValues {
    if (!this.isEmpty && this.#mayBeRepeatedIn(shown)) this.#readAll();
    this.#hidden.inherited = inherited;
    return this.#hidden;
  }

  #add(unread: Unread): void {
    const count = this.#ofCalls.push(unread);
    const bytes = this.#ofCalls.reduce((sum, each) => sum + sizeOf(each.toRead.body), 0);
    if (count > MAX_CALL_BODIES || bytes > MAX_CALL_BYTES || mayChange(unread)) this.#readAll();
  }

  #mayBeRepeatedIn(shown: unknown): boolean {
    const text = shown === undefined ? undefined : spellingsOf(shown);
    if (text === undefined) return true;
    const mayBeRepeated = (unread: Unread): boolean => {
      unread.plain ??= plainText(unread.toRead);
      return (
        unread.plain === false || mayRepeatFrom(text, unread.plain, unread.toRead.reader.secrets)
      );
    };
    return (
      text !== '' && ((this.#own && mayBeRepeated(this.#own)) || this.#ofCalls.some(mayBeRepeated))
    );
  }

  /** All and in order, so that the room for hidden values goes to those that came first. */
  #readAll(): void {
    this.#budget ??= new Budget();
    this.#budget.renew();
    this.#hidden.isInHead = true;
    if (this.#own) this.#read(this.#own, this.#budget);
    this.#hidden.isInHead = false;
    for (const unread of this.#ofCalls) this.#read(unread, new Budget());
    this.#own = undefined;
    this.#ofCalls = [];
  }

  #read({ toRead: { reader, body } }: Unread, budget: Budget): void {
    reader.read(body, new Redaction(reader.secrets, this.#hidden, budget));
  }
}

/** The app may change a parsed body, and its own filters may look at anything. */
function mayChange({ toRead: { reader, body } }: Unread): boolean {
  return 'parsed' in body.source || reader.callsApp;
}

function sizeOf({ source }: CapturedBody): number {
  return 'parsed' in source ? 0 : source.bytes.length + (source.end?.length ?? 0);
}

/** A body's text, if each value stands in it as the app reads it. Only plain JSON is sure to be so. */
function plainText({ reader, body }: ToRead): string | false {
  const { source, contentType, contentEncoding } = body;
  if ('parsed' in source || contentEncoding !== '') return false;
  if (reader.planFor(contentType).type !== 'Json') return false;
  if (!['', 'utf-8'].includes(labelledCharset(contentType))) return false;
  const text =
    source.end && source.cut ? `${source.bytes}\n${source.end}` : source.bytes.toString();
  return !ENCODED.test(text) && text;
}
