import { isUtf8 } from 'node:buffer';
import type { Transform } from 'node:stream';
import type { Budget } from '../../redact/budget.ts';
import { nodeZlib } from '../../support/lazy.ts';
import { firstBlockSize, withNarrowWindow } from './brotli.ts';
import { type Decoded, undecodable, upTo, withoutSplitCharacter } from './charset.ts';
import { Inflater } from './inflate.ts';
import { endOfZstdBlock, MAX_ZSTD_BLOCK } from './zstd.ts';

interface Codec {
  /** `undefined` if this version of Node lacks it. */
  open(bytes: Buffer): Transform | undefined;
  /** The mode that gives what a stream holds so far, and the one that checks that it has ended. */
  readonly modes: readonly [flush: number, finish: number];
  /** How many times the set-up of zlib it may cost, whatever it gives. */
  readonly cost: number;
  /** The pieces of the input that are safe to give to the decoder, one by one. */
  pieces(bytes: Buffer, limit: number, inflater: Inflater): Iterable<Buffer>;
}

const MAX_CODINGS = 3;
const BROTLI_PIECE = 256;
/** Some clients put their charset in this header. */
const NO_CODING = /^(?:|identity|none|binary|utf-?8)$/;
const [Z_SYNC_FLUSH, Z_FINISH] = [2, 4];

const gzip: Codec = {
  open: () => nodeZlib().createGunzip(),
  modes: [Z_SYNC_FLUSH, Z_FINISH],
  cost: 1,
  pieces: (bytes) => [bytes],
};
const CODECS = new Map<string, Codec>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', { ...gzip, open: openDeflate }],
  [
    'br',
    {
      open: () => nodeZlib().createBrotliDecompress(),
      modes: [1, 2],
      cost: 12,
      pieces: brotliPieces,
    },
  ],
  [
    'zstd',
    {
      open: () => (nodeZlib() as { createZstdDecompress?(): Transform }).createZstdDecompress?.(),
      modes: [1, 2],
      cost: 4,
      // Past the limit, only the rest of one block is read: many small ones could be slow.
      pieces: (bytes, limit) => [bytes.subarray(0, endOfZstdBlock(bytes, limit))],
    },
  ],
]);

/** How many bytes of a body to keep, so that `limit` bytes can be inflated from them. */
export function bytesToInflate(contentEncoding: string, limit: number): number {
  const isZstd = codingsOf(contentEncoding).at(-1) === 'zstd';
  return isZstd && 'createZstdDecompress' in nodeZlib() ? limit + MAX_ZSTD_BLOCK : limit;
}

/** Undoes a `Content-Encoding`, up to `limit` bytes of the result. Plain bytes stay as they are. */
export function decompress(
  source: Decoded,
  contentEncoding: string,
  limit: number,
  budget: Budget,
): Decoded {
  const codings = codingsOf(contentEncoding);
  if (codings.length > MAX_CODINGS)
    return undecodable(`more than ${MAX_CODINGS} content encodings`);
  const plain = codings.reduceRight(
    (current, coding) => (current.fault ? current : undo(coding, current, limit, budget)),
    source,
  );
  // The allowance is for the text, however few bytes it came in.
  budget.allow(Math.max(plain.bytes.length - source.bytes.length, 0));
  return plain;
}

function codingsOf(contentEncoding: string): string[] {
  return contentEncoding
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter((name) => !NO_CODING.test(name));
}

function undo(coding: string, source: Decoded, limit: number, budget: Budget): Decoded {
  const codec = CODECS.get(coding);
  if (!codec) return undecodable('unknown content encoding');
  // Compression that is mounted before logjam sets the header, and does its work after the tap.
  if (isText(source.bytes) && isUtf8(withoutSplitCharacter(source.bytes))) return source;
  budget.charge('failure', codec.cost);
  const stream = codec.open(source.bytes);
  if (!stream) return undecodable(`this version of Node cannot decode ${coding}`);
  // One byte more shows whether there is more.
  const inflater = new Inflater(stream, limit + 1);
  try {
    const inflated = inflate(codec, source, limit, inflater);
    if (inflated?.bytes.length === 0 && inflated.cut)
      return undecodable(`the start of the ${coding} stream gives too little`);
    return inflated ?? (isText(source.bytes) ? source : undecodable(`not valid ${coding}`));
  } finally {
    inflater.close();
  }
}

/** The start of what a stream holds, or `undefined` if it is not valid. */
function inflate(
  { modes, pieces }: Codec,
  { bytes, cut }: Decoded,
  limit: number,
  inflater: Inflater,
): Decoded | undefined {
  let read = 0;
  for (const piece of pieces(bytes, limit, inflater)) {
    if (!inflater.write(piece, modes[0])) return undefined;
    read += piece.length;
    if (inflater.isFull) return upTo({ bytes: inflater.output, cut: true }, limit);
  }
  const isWhole = !cut && read === bytes.length && inflater.write(Buffer.alloc(0), modes[1]);
  return { bytes: inflater.output, cut: !isWhole };
}

/**
 * Each block of brotli can make the decoder build large tables from a few bytes, and only decoding
 * tells where a block ends. So this gives the first block, and a little of what follows.
 */
function* brotliPieces(written: Buffer, limit: number, inflater: Inflater): Generator<Buffer> {
  const bytes = withNarrowWindow(written, limit + 1);
  const size = firstBlockSize(bytes);
  let slack = Math.max(limit >> 4, BROTLI_PIECE);
  for (let at = 0; at < bytes.length && slack > 0; at += BROTLI_PIECE) {
    yield bytes.subarray(at, at + BROTLI_PIECE);
    if (inflater.output.length >= size) slack -= BROTLI_PIECE;
  }
}

/** Some clients send `deflate` without its zlib wrapper. */
function openDeflate(bytes: Buffer): Transform {
  const hasWrapper =
    bytes.length < 2 || (((bytes[0] as number) & 0x0f) === 8 && bytes.readUInt16BE() % 31 === 0);
  return hasWrapper ? nodeZlib().createInflate() : nodeZlib().createInflateRaw();
}

function isText(bytes: Buffer): boolean {
  return !bytes
    .subarray(0, 512)
    .some((byte) => byte < 0x20 && byte !== 0x09 && byte !== 0x0a && byte !== 0x0d);
}
