import { isUtf8 } from 'node:buffer';
import zlib from 'node:zlib';
import { earn, spend } from '../../redact/budget.ts';
import { firstBlockOf, inflateBrotli, WINDOW_GAP } from './brotli.ts';
import { type Decoded, undecodable, upTo, withoutSplitCharacter } from './charset.ts';
import { endOfZstdBlock, MAX_ZSTD_BLOCK } from './zstd.ts';

type Inflate = (
  bytes: Buffer,
  options: { finishFlush?: number; maxOutputLength: number },
) => Buffer;

interface Codec {
  readonly inflate: Inflate | undefined;
  /** The flush mode that gives what a cut stream holds so far. */
  readonly flush: number;
  /** The least output to allow for: one command or block of the stream may give this much. */
  readonly minOutput: number;
  /** The price of a byte of output. */
  readonly units: number;
  /** The next length from `length` on at which the stream gives more. */
  readonly roundUp?: (bytes: Buffer, length: number) => number;
}

/** The start of a stream, and what is known of the cost of reading it. */
interface Input extends Decoded {
  /** The length to try first. */
  readonly first: number;
  /** From this offset on, a byte may take as long as any byte of brotli can. */
  readonly slowFrom?: number;
}

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;
const ZSTD_FLUSH = 1;
const minOutput = 524_288 - WINDOW_GAP;
const { zstdDecompressSync } = zlib as { zstdDecompressSync?: Inflate };
const gzip: Codec = {
  inflate: zlib.gunzipSync,
  flush: Z_SYNC_FLUSH,
  minOutput: 65_536,
  units: 0.25,
};
const brotli: Codec = {
  inflate: inflateBrotli,
  flush: BROTLI_OPERATION_FLUSH,
  minOutput,
  units: 0.5,
};
const zstd: Codec = {
  inflate: zstdDecompressSync,
  flush: ZSTD_FLUSH,
  minOutput,
  units: 0.25,
  roundUp: endOfZstdBlock,
};
const CODECS = new Map<string, Codec>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', { ...gzip, inflate: inflateEitherWay }],
  ['br', brotli],
  ['zstd', zstd],
]);

/** Some clients put their charset in this header. */
const NO_CODING = /^(?:|identity|none|binary|utf-?8)$/;
const MAX_CODINGS = 3;
const ATTEMPT_UNITS = 4000;
/** How many times the limit one attempt may inflate. Past that, zlib gives up and gives nothing. */
const HEADROOM = 4;
const TOO_LARGE = 'ERR_BUFFER_TOO_LARGE';
/** About half the cost of a byte of brotli at its slowest, which leaves room to filter what it gives. */
const SLOW_UNITS = 130;
const MAX_PROBES = 4;

/** How many bytes of a body to keep, so that `limit` bytes can be inflated from them. */
export function bytesToInflate(contentEncoding: string, limit: number): number {
  const isZstd = codingsOf(contentEncoding).at(-1) === 'zstd';
  return isZstd && zstd.inflate ? limit + MAX_ZSTD_BLOCK : limit;
}

/** Undoes a `Content-Encoding`, up to `limit` bytes of the result. Plain bytes stay as they are. */
export function decompress(source: Decoded, contentEncoding: string, limit: number): Decoded {
  const codings = codingsOf(contentEncoding);
  if (codings.length > MAX_CODINGS)
    return undecodable(`more than ${MAX_CODINGS} content encodings`);
  // The allowance is for the text, however few bytes it came in.
  if (codings.length > 0) earn(Math.max(limit - source.bytes.length, 0));
  return codings.reduceRight(
    (current, coding) => (current.fault ? current : undo(coding, current, limit)),
    source,
  );
}

function codingsOf(contentEncoding: string): string[] {
  return contentEncoding
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter((name) => !NO_CODING.test(name));
}

function undo(coding: string, source: Decoded, limit: number): Decoded {
  const codec = CODECS.get(coding);
  if (!codec) return undecodable('unknown content encoding');
  // Compression that is mounted before logjam sets the header, and does its work after the tap.
  if (isText(source.bytes) && isUtf8(withoutSplitCharacter(source.bytes))) return source;
  if (!codec.inflate) return undecodable(`this version of Node cannot decode ${coding}`);
  const inflated =
    codec === brotli && !firstBlockOf(source.bytes).isLast
      ? inflateBrotliBlocks(source, limit)
      : inflateHead(codec, inputOf(codec, source, limit), limit);
  if (inflated?.bytes.length === 0 && inflated.cut)
    return undecodable(`the start of the ${coding} stream gives too little, or far too much`);
  return inflated ?? (isText(source.bytes) ? source : undecodable(`not valid ${coding}`));
}

/** Past the limit, only the rest of one block is read: many small ones could be slow. */
function inputOf({ roundUp }: Codec, source: Decoded, limit: number): Input {
  if (!roundUp) return { ...source, first: Math.max(limit >> 4, 1024) };
  return { ...upTo(source, roundUp(source.bytes, limit)), first: 1 };
}

/** The output, or the code of the failure. */
function attempt(codec: Codec, bytes: Buffer, limit: number, isWhole: boolean): Buffer | string {
  try {
    const ending = isWhole ? {} : { finishFlush: codec.flush };
    const maxOutputLength = maxOutputOf(codec, limit);
    return (codec.inflate as Inflate)(bytes, { maxOutputLength, ...ending });
  } catch (failure) {
    const code = String((failure as { code?: string }).code);
    // It also pays for the next attempt, which may be as costly and cannot be stopped.
    if (code === TOO_LARGE) spend(2 * maxOutputOf(codec, limit) * codec.units);
    return code;
  }
}

function maxOutputOf({ minOutput }: Codec, limit: number): number {
  return Math.max(limit * HEADROOM, minOutput);
}

/** A length of input that should more than fill the limit, by what `length` bytes gave. */
function nextGuess(length: number, output: Buffer, limit: number): number {
  return Math.ceil(length * Math.max((1.5 * limit) / (output.length + 1), 2));
}

/**
 * Inflates the start of a stream, or gives `undefined` if it is not valid. Node's synchronous calls
 * give all or nothing, so this searches for a length of input that just fills the limit.
 */
function inflateHead(codec: Codec, input: Input, limit: number): Decoded | undefined {
  const { bytes, cut, slowFrom = bytes.length } = input;
  let head: Buffer = Buffer.alloc(0);
  let mayBeWhole = !cut;
  let [tooShort, tooLong] = [0, bytes.length + 1];
  let length = Math.min(input.first, bytes.length);
  // Input may be slow to read for what it gives, so reading it again gets dearer each time.
  for (let inputUnits = 1; ; inputUnits *= 2) {
    length = codec.roundUp?.(bytes, length) ?? length;
    if (length <= tooShort || length >= tooLong) break;
    const isWhole = mayBeWhole && length === bytes.length;
    // What lies past the limit is one block, which is paid for by its output.
    const paid = Math.min(length, limit);
    spend(ATTEMPT_UNITS + paid * inputUnits + SLOW_UNITS * Math.max(length - slowFrom, 0));
    const result = attempt(codec, bytes.subarray(0, length), limit, isWhole);
    if (typeof result !== 'string') {
      head = result;
      // A stream that was never finished has been inflated twice by now.
      spend(head.length * codec.units * (mayBeWhole || cut ? 1 : 2));
      if (isWhole && head.length <= limit) return { bytes: head, cut: false };
      if (head.length > limit) break;
      tooShort = length;
      const most = tooLong > bytes.length ? bytes.length : (length + tooLong) >> 1;
      length = Math.min(nextGuess(length, head, limit), most);
    } else if (result === TOO_LARGE) {
      tooLong = length;
      length = tooShort + Math.ceil((length - tooShort) / 8);
    } else if (result === 'Z_BUF_ERROR' && isWhole) mayBeWhole = false;
    else return undefined;
  }
  return { bytes: head.subarray(0, limit), cut: true };
}

/**
 * Each block of brotli can make the decoder build large tables from a few bytes, and only decoding
 * tells where a block ends. So this reads as much as is known to lie in the first block, and beyond
 * that only what the budget could bear at the worst.
 */
function inflateBrotliBlocks(source: Decoded, limit: number): Decoded | undefined {
  const slack = Math.max(limit >> 4, 256);
  const { size, alone } = firstBlockOf(source.bytes);
  let inside = 0;
  if (size > slack && source.bytes.length > slack) {
    const bytes = alone();
    let outside = Math.min(bytes.length + 1, size);
    for (let probes = 0, length = slack; probes < MAX_PROBES && length > inside; probes++) {
      spend(ATTEMPT_UNITS + 2 * length);
      const result = attempt(brotli, bytes.subarray(0, length), limit, false);
      // At the block's end the decoder stops, or fails on bits that it takes for padding.
      spend(
        brotli.units * (typeof result === 'string' ? Math.min(size, minOutput) : result.length),
      );
      if (typeof result !== 'string' && result.length > limit)
        return { bytes: result.subarray(0, limit), cut: true };
      if (typeof result === 'string' || result.length >= size) outside = length;
      else inside = length;
      if (outside - inside <= slack) break;
      const middle = (inside + outside) >> 1;
      const share = Math.min(limit, size / 2);
      length =
        length === inside ? Math.min(nextGuess(length, result as Buffer, share), middle) : middle;
    }
  }
  const start = upTo(source, inside + slack);
  return inflateHead(brotli, { ...start, first: start.bytes.length, slowFrom: inside }, limit);
}

/** Some clients send `deflate` without its zlib wrapper. */
function inflateEitherWay(...[bytes, options]: Parameters<Inflate>): Buffer {
  const hasWrapper =
    bytes.length < 2 || (((bytes[0] as number) & 0x0f) === 8 && bytes.readUInt16BE() % 31 === 0);
  return (hasWrapper ? zlib.inflateSync : zlib.inflateRawSync)(bytes, options);
}

function isText(bytes: Buffer): boolean {
  return !bytes
    .subarray(0, 512)
    .some((byte) => byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d);
}
