import { isUtf8 } from 'node:buffer';
import { type Fault, withholding } from '../../redact/markers.ts';
import { memoize } from '../../support/memoize.ts';
import { parametersOf } from '../mime.ts';
import { type FindMisspelt, guessText } from './code-page.ts';

/** The bytes that one step of decoding could give. */
export interface Decoded {
  readonly bytes: Buffer;
  readonly cut: boolean;
  /** Why the rest could not be decoded. */
  readonly fault?: Fault | undefined;
}

const XML_DECLARATION = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)/;
const META = /<meta\s[^<>]{0,200}?charset\s{0,9}=[\s"']{0,9}([\w.:-]{1,64})/i;
/** How far a browser looks for the `<meta>` tag. */
const PRESCAN_LENGTH = 1024;
/** These hide ASCII, or give its bytes another meaning. */
const NOT_LIKE_ASCII = /^(?:utf-?16|ucs-2|(?:cs)?unicode|iso-10646|(?:cs)?iso-?2022)/;
const ALIASES: Readonly<Record<string, string>> = {
  'latin-1': 'latin1',
  cp932: 'shift_jis',
  utf16: 'utf-16',
  utf16le: 'utf-16le',
};

const MAX_NAME_LENGTH = 64;
/** Decoders that ended cleanly, by their charset. A form needs one for every field. */
const spares = new Map<string, InstanceType<typeof TextDecoder>>();

export const labelledCharset: (contentType: string) => string = memoize((contentType) => {
  const label = contentType.includes(';') ? parametersOf(contentType).get('charset') : undefined;
  return label?.slice(0, MAX_NAME_LENGTH).toLowerCase().replaceAll("'", '').trim() ?? '';
});

/**
 * Converts text to UTF-8. A byte-order mark outranks the header, and that an XML declaration. Given
 * `findMisspelt`, text that should be UTF-8 and is not is read in a code page.
 */
export function decodeCharset(
  source: Decoded,
  labelled: string,
  findMisspelt?: FindMisspelt,
): Decoded {
  const { bytes, cut } = source;
  const hasUtf8Mark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const charset = hasUtf8Mark ? 'utf-8' : charsetOf(bytes, labelled);
  const decoded =
    charset === 'utf-8'
      ? fromUtf8(hasUtf8Mark ? bytes.subarray(3) : bytes, cut, findMisspelt)
      : transcode(source, charset);
  // With a NUL between its letters, a secret would match no key and no pattern.
  return decoded.bytes.includes(0) ? undecodable('binary data under a text label') : decoded;
}

/** The first `length` bytes. */
export function upTo(source: Decoded, length: number): Decoded {
  return source.bytes.length > length
    ? { bytes: source.bytes.subarray(0, length), cut: true }
    : source;
}

/** The charset in which a later line of this text can be read by itself, if there is one. */
export function charsetOfLines(start: Buffer, labelled: string): string | undefined {
  const charset = start[0] === 0xef && start[1] === 0xbb ? 'utf-8' : charsetOf(start, labelled);
  return NOT_LIKE_ASCII.test(charset) ? undefined : charset;
}

function charsetOf(bytes: Buffer, labelled: string): string {
  const { 0: first, 1: second } = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  const charset =
    labelled ||
    (first === 0x3c && XML_DECLARATION.exec(bytes.toString('latin1', 0, 200))?.[1]?.toLowerCase());
  if (!charset || charset === 'utf-8' || /^(?:utf8(?:mb[34])?|binary)$/.test(charset))
    return 'utf-8';
  // ASCII that is wrongly labelled UTF-16 would decode to other letters, secrets and all.
  const isMislabelled =
    /^(?:utf-?16|ucs-2|unicode)/.test(charset) &&
    !bytes.includes(0) &&
    isUtf8(withoutSplitCharacter(bytes));
  return isMislabelled ? 'utf-8' : charset;
}

function fromUtf8(all: Buffer, cut: boolean, findMisspelt: FindMisspelt | undefined): Decoded {
  const bytes = cut ? withoutSplitCharacter(all) : all;
  if (isUtf8(bytes)) return { bytes, cut };
  if (findMisspelt && !hasControls(bytes)) return fromCodePage({ bytes, cut }, findMisspelt);
  const text = bytes.toString();
  const valid = Buffer.from(text.slice(0, text.indexOf('\uFFFD')));
  const fault = withholding(`not valid UTF-8 from byte ${valid.length}`);
  return { bytes: valid, cut: true, fault };
}

/** A file's own word outranks the `charset=utf-8` that a server adds to all text. */
function fromCodePage(source: Decoded, findMisspelt: FindMisspelt): Decoded {
  const head = source.bytes.toString('latin1', 0, PRESCAN_LENGTH);
  const declared = (XML_DECLARATION.exec(head) ?? META.exec(head))?.[1]?.toLowerCase();
  const isUsable = declared && !NOT_LIKE_ASCII.test(declared);
  const decoded = isUsable ? transcode(source, declared) : undefined;
  if (decoded && !decoded.fault) return decoded;
  const { text, isWhole } = guessText(source.bytes, findMisspelt);
  const bytes = Buffer.from(text);
  if (isWhole) return { bytes, cut: source.cut };
  const fault = withholding('the rest depends on a charset that is not declared');
  return { bytes, cut: true, fault };
}

/** Whether there are bytes that no text has. Terminal escapes and record separators are text. */
function hasControls(bytes: Buffer): boolean {
  return bytes.some((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a));
}

function transcode({ bytes, cut }: Decoded, charset: string): Decoded {
  let decoder = spares.get(charset);
  spares.delete(charset);
  try {
    const name = Object.hasOwn(ALIASES, charset) ? ALIASES[charset] : charset;
    decoder ??= new TextDecoder(name, { fatal: true });
    // Streaming holds back a split character. It also avoids the shortcut with which Node 20 reads
    // windows-1252 as Latin-1, and so loses the euro sign.
    const text = decoder.decode(bytes, { stream: true }) + (cut ? '' : decoder.decode());
    if (!cut) spares.set(charset, decoder);
    return { bytes: Buffer.from(text), cut };
  } catch {
    return undecodable(decoder ? `not valid ${decoder.encoding}` : 'unknown charset');
  }
}

export function undecodable(reason: string): Decoded {
  return { bytes: Buffer.alloc(0), cut: true, fault: withholding(reason) };
}

/** The bytes without the start of a UTF-8 character that the cut split. */
export function withoutSplitCharacter(bytes: Buffer): Buffer {
  for (let back = 1; back <= Math.min(3, bytes.length); back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    const length = Math.clz32(~byte << 24);
    if (length > 1) return length > back ? bytes.subarray(0, -back) : bytes;
  }
  return bytes;
}
