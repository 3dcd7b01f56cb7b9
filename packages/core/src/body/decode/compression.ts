import { isUtf8 } from 'node:buffer';
import zlib from 'node:zlib';
import { type Decoded, undecodable, withoutSplitCharacter } from './decoded.ts';

type Inflate = (
  bytes: Buffer,
  options: { finishFlush?: number; maxOutputLength: number },
) => Buffer;

interface Codec {
  readonly inflate: Inflate | undefined;
  /** The flush mode that gives what a cut stream holds so far. */
  readonly flush: number;
}

const { Z_SYNC_FLUSH, BROTLI_OPERATION_FLUSH } = zlib.constants;
const ZSTD_FLUSH = 1;
const gzip: Codec = { inflate: zlib.gunzipSync, flush: Z_SYNC_FLUSH };
const CODECS = new Map<string, Codec>([
  ['gzip', gzip],
  ['x-gzip', gzip],
  ['deflate', { inflate: inflateEitherWay, flush: Z_SYNC_FLUSH }],
  ['br', { inflate: zlib.brotliDecompressSync, flush: BROTLI_OPERATION_FLUSH }],
  [
    'zstd',
    { inflate: (zlib as { zstdDecompressSync?: Inflate }).zstdDecompressSync, flush: ZSTD_FLUSH },
  ],
]);

/** Some clients put their charset in this header. */
const NO_CODING = /^(?:|identity|none|binary|utf-?8)$/;
const MAX_CODINGS = 3;
const FIRST_HEAD = 64;
/** How many times the limit one attempt may inflate. Past that, zlib gives up and gives nothing. */
const HEADROOM = 8;
const MIN_OUTPUT = 524_288;

/** Undoes a `Content-Encoding`, up to `limit` bytes of the result. */
export function decompress(source: Decoded, contentEncoding: string, limit: number): Decoded {
  if (contentEncoding === '') return source;
  const codings = contentEncoding
    .toLowerCase()
    .split(',')
    .map((name) => name.trim())
    .filter((name) => !NO_CODING.test(name));
  if (codings.length > MAX_CODINGS)
    return undecodable(`more than ${MAX_CODINGS} content encodings`);
  return codings.reduceRight(
    (current, coding) => (current.fault ? current : undo(coding, current, limit)),
    source,
  );
}

function undo(coding: string, source: Decoded, limit: number): Decoded {
  const codec = CODECS.get(coding);
  if (!codec) return undecodable('unknown content encoding');
  // Compression that is mounted before logjam sets the header, and does its work after the tap.
  if (isText(source.bytes) && isUtf8(withoutSplitCharacter(source.bytes))) return source;
  if (!codec.inflate) return undecodable(`this version of Node cannot decode ${coding}`);
  const inflated = inflateHead(codec.inflate, codec.flush, source, limit);
  if (inflated?.bytes.length === 0 && inflated.cut)
    return undecodable(`the start of the ${coding} stream gives too little, or far too much`);
  return inflated ?? (isText(source.bytes) ? source : undecodable(`not valid ${coding}`));
}

/** Inflates the start of a stream, or gives `undefined` if it is not valid. */
function inflateHead(
  inflate: Inflate,
  flush: number,
  { bytes, cut }: Decoded,
  limit: number,
): Decoded | undefined {
  const maxOutputLength = Math.max(limit * HEADROOM, MIN_OUTPUT);
  const attempt = (length: number, isWhole: boolean): Buffer | string => {
    try {
      return inflate(bytes.subarray(0, length), {
        maxOutputLength,
        ...(!isWhole && { finishFlush: flush }),
      });
    } catch (failure) {
      return String((failure as { code?: string }).code);
    }
  };

  let isWhole = !cut;
  let result = attempt(bytes.length, isWhole);
  // The stream was never finished, though all that was sent of it is here.
  if (result === 'Z_BUF_ERROR' && isWhole) {
    isWhole = false;
    result = attempt(bytes.length, false);
  }
  if (typeof result !== 'string')
    return { bytes: result.subarray(0, limit), cut: !isWhole || result.length > limit };
  if (result !== 'ERR_BUFFER_TOO_LARGE') return undefined;

  let head: Buffer = Buffer.alloc(0);
  for (let length = FIRST_HEAD; length < bytes.length && head.length < limit; length *= 2) {
    const longer = attempt(length, false);
    if (typeof longer === 'string') break;
    head = longer;
  }
  return { bytes: head.subarray(0, limit), cut: true };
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
