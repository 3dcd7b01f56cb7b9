import { aboutFilePart, endsInMarker } from '../../redact/markers.ts';
import { isRawJson } from '../../support/json.ts';
import { textOf } from '../parts/values.ts';
import { isPrintable, printf, shellWord } from './shell.ts';

/** How a command sends the request's body. */
export interface Payload {
  /** Decides which of the headers about the body still hold. */
  readonly kind: 'text' | 'form' | 'file';
  /** Shell words. */
  readonly words: readonly string[];
  /** A command whose output is the body. */
  readonly pipedFrom?: string;
}

/** At four bytes a character, still within the 128 KiB that Linux allows one argument. */
const MAX_ARGUMENT = 32_000;

/**
 * Half a body must not be replayed as if it were whole. The shell opens the file, because it stops
 * if there is none, where curl would go on to send an empty body.
 */
const FROM_FILE: Payload = { kind: 'file', words: ['--data-binary', '@-', '<', 'request-body'] };

const JSON_LINES = /^[^;]*(?:ndjson|jsonl)/i;
const JSON_SEQUENCE = /^[^;]*json-seq/i;
const MIME_TYPE = /^[\w.+-]+\/[\w.+-]+$/;

/** `size` is that of the body as it was sent. */
export function payloadOf(body: unknown, contentType: string, size?: number): Payload {
  const shown = textOf(body);
  if (shown === undefined || (!isRawJson(body) && endsInMarker(shown))) return FROM_FILE;
  if (!isRawJson(body) && /^multipart\//i.test(contentType)) return formOf(shown, contentType);
  const text = framed(shown, contentType, size);
  // Unlike `--data`, `--data-raw` does not take a leading `@` for the name of a file.
  if (isPrintable(text) && text.length <= MAX_ARGUMENT)
    return { kind: 'text', words: ['--data-raw', shellWord(text)] };
  return { kind: 'text', words: ['--data-binary', '@-'], pipedFrom: printf(text) };
}

/** The log has one document a line. Of the ways to end a line, that which gives `size` was used. */
function framed(shown: string, contentType: string, size: number | undefined): string {
  const isSequence = JSON_SEQUENCE.test(contentType);
  if (!isSequence && !JSON_LINES.test(contentType)) return shown;
  const documents = shown.split('\n').map((line) => (isSequence ? `\x1e${line}` : line));
  const [lf, crlf] = [documents.join('\n'), documents.join('\r\n')];
  const usual = `${lf}\n`;
  return [usual, lf, `${crlf}\r\n`, crlf].find((text) => Buffer.byteLength(text) === size) ?? usual;
}

/** A logged form is a `name=value` line for each part, with a value's later lines indented. */
export function loggedParts(text: string): string[] {
  return text.split(/\n(?! {2})/).map((part) => part.replaceAll('\n  ', '\n'));
}

function formOf(text: string, contentType: string): Payload {
  const parts = loggedParts(text);
  const isForm = /^multipart\/form-data/i.test(contentType) && parts.every(fitsAnArgument);
  if (!isForm) return FROM_FILE;
  let files = 0;
  const words = parts.flatMap((part) => {
    const name = part.slice(0, part.indexOf('='));
    const about = aboutFilePart(part.slice(name.length + 1));
    // Unlike `--form`, `--form-string` gives no meaning to `@`, `<` or `;` in a value.
    if (about === undefined) return ['--form-string', shellWord(part)];
    return ['--form', shellWord(`${name}=${fileSource(`upload-${++files}`, about)}`)];
  });
  return { kind: 'form', words };
}

function fitsAnArgument(part: string): boolean {
  return part.indexOf('=') > 0 && part.length <= MAX_ARGUMENT && !part.includes('\0');
}

/** The client's name for a file is never a path here, or it could choose what a replay uploads. */
function fileSource(path: string, about: string): string {
  const pieces = about.split(', ');
  const type = MIME_TYPE.test(pieces.at(-1) ?? '') ? pieces.pop() : undefined;
  const name = pieces.join(', ');
  const typed = type ? `;type=${type}` : '';
  // A browser sends a file input that was left empty under an empty name. `<` sends none at all.
  if (name === '' && type !== 'application/octet-stream') return `<${path}${typed}`;
  return `@${path};filename="${name.replace(/["\\]/g, '\\$&')}"${typed}`;
}
