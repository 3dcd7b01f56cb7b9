/** Where a text first has what may be a word of the app's rules in another code page, or -1. */
export type FindMisspelt = (text: string) => number;

const UNKNOWN = '\uFFFD';
const COLON = 0x3a;
/** The characters of windows-1252, by their byte. */
let western: string | undefined;

/** Punctuation that may be the second byte of a character, and could end a value or a cell. */
const SECOND_BYTES = new Set(Buffer.from('\\]`|}'));
const MAY_BE_DOUBTFUL = /[\x81-\xfe][\\\]`|}]/;
const NO_OFFSETS: ReadonlySet<number> = new Set();
/** Where that punctuation cannot be taken for a letter: an escape, or the end of CDATA. */
const STRUCTURAL = /\\+["'nrt]|\]\]>/y;
const IS_FIRST_BYTE = [
  // Shift_JIS, whose other high bytes are characters by themselves.
  (byte: number) => (byte > 0x80 && byte < 0xa0) || (byte >= 0xe0 && byte < 0xfd),
  // GBK, GB18030, Big5 and the Korean code page.
  (byte: number) => byte > 0x80 && byte < 0xff,
];

/**
 * Reads text whose code page nothing declares, as windows-1252 wherever it is not UTF-8. Every code
 * page agrees on ASCII, so a wrong guess spoils only letters. Two things could let a secret through,
 * and the text stops at either: a second byte that passes for syntax, and a misspelt word of a rule.
 */
export function guessText(
  bytes: Buffer,
  findMisspelt: FindMisspelt,
): { text: string; isWhole: boolean } {
  const latin1 = bytes.toString('latin1');
  const doubtful = MAY_BE_DOUBTFUL.test(latin1) ? doubtfulBytes(bytes) : NO_OFFSETS;
  const hasBars = doubtful.size > 0 && hasSureBar(latin1, doubtful);
  let text = '';
  let from = 0;
  let end = bytes.length;
  for (const at of doubtful) {
    STRUCTURAL.lastIndex = at;
    if (latin1[at] === '|' ? hasBars : STRUCTURAL.test(latin1)) {
      end = at - 1;
      break;
    }
    // Taken for a letter, it can only make a hidden value longer.
    text += asWestern(bytes, from, at - 1) + UNKNOWN;
    from = at + 1;
  }
  text += asWestern(bytes, from, end);
  const misspelt = findMisspelt(text);
  if (misspelt >= 0) return { text: text.slice(0, misspelt), isWhole: false };
  return { text, isWhole: end === bytes.length };
}

function asWestern(bytes: Buffer, from: number, end: number): string {
  // Streaming avoids the shortcut with which Node 20 reads windows-1252 as Latin-1.
  western ??= new TextDecoder('windows-1252').decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  let text = '';
  for (let at = from; at < end; at++) {
    const byte = bytes[at] as number;
    const length = utf8LengthAt(bytes, at);
    if (length > 1) {
      text += bytes.toString('utf8', at, Math.min(at + length, end));
      at += length - 1;
      continue;
    }
    // As the end of a character, a no-break space would cut a secret in two.
    const mayBeLetter = byte === 0xa0 && (bytes[at - 1] ?? 0) > 0x7f && bytes[at + 1] !== COLON;
    text += mayBeLetter ? UNKNOWN : western[byte];
  }
  return text;
}

/** The length of the UTF-8 character that starts at `at`, or 1 if none does. */
function utf8LengthAt(bytes: Buffer, at: number): number {
  const first = bytes[at] as number;
  if (first < 0xc2 || first > 0xf4) return 1;
  const length = Math.clz32(~first << 24);
  for (let next = 1; next < length; next++) if ((bytes[at + next] ?? 0) >> 6 !== 2) return 1;
  return length;
}

/** The offsets, in order, of the punctuation that a two-byte code page would take into a character. */
function doubtfulBytes(bytes: Buffer): Set<number> {
  const offsets = IS_FIRST_BYTE.flatMap((isFirst) => {
    const found: number[] = [];
    let [pairs, broken] = [0, 0];
    for (let at = 0; at + 1 < bytes.length; at++) {
      if (!isFirst(bytes[at] as number)) continue;
      const second = bytes[++at] as number;
      if (second > 0x7f) pairs++;
      else if (second < 0x30 || (second > 0x39 && second < 0x40)) broken++;
      else if (SECOND_BYTES.has(second)) found.push(at);
    }
    // No such code page has the pair that ends `José,` or `café `, though a field may be cut in one.
    return broken * 10 > pairs ? [] : found;
  });
  return new Set(offsets.sort((a, b) => a - b));
}

/** Whether bars may be a table's delimiter. */
function hasSureBar(latin1: string, doubtful: ReadonlySet<number>): boolean {
  for (let at = latin1.indexOf('|'); at >= 0; at = latin1.indexOf('|', at + 1))
    if (!doubtful.has(at)) return true;
  return false;
}

/** `terms` are the paths, keys, values and patterns by which an app hides things. */
export function misspeltFinder(terms: readonly string[]): FindMisspelt {
  const spelt = terms
    .join(' ')
    .replace(/\\u([\da-f]{4})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));
  const all = spelt.match(/[A-Za-z\x80-\uffff]+/g) ?? [];
  const words = [...new Set(all.filter((word) => /[\x80-\uffff]/.test(word)))];
  const shapes = words.map((word) => ({ word: word.toLowerCase(), shape: shapeOf(word) }));
  const isSpelt = (text: string, at: number): boolean =>
    shapes.some(({ word }) => text.slice(at, at + word.length).toLowerCase() === word);

  return (text) => {
    let end = text.length;
    for (const { word, shape } of shapes) {
      shape.lastIndex = 0;
      for (let found = shape.exec(text); found && found.index < end; found = shape.exec(text)) {
        if (!isSpelt(text, found.index)) end = found.index;
        shape.lastIndex = found.index + Math.min(word.length, found[0].length);
      }
    }
    return end < text.length ? end : -1;
  };
}

/** Matches a word in any code page: a letter may be two bytes, and two bytes may pass for a letter. */
function shapeOf(word: string): RegExp {
  const source = word.replace(/[\x80-\uffff]+/g, ({ length }) => {
    const [least, most] = [Math.ceil(length / 2) - 1, 2 * length - 1];
    const more = `(?:[\\x80-\\uffff]|(?<=[\\x80-\\uffff])[@-~]){${least},${most}}`;
    return `[\\x80-\\uffff]${more}`;
  });
  return new RegExp(source, 'gi');
}
