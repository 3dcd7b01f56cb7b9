import { Writable } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { TOO_COSTLY } from '../redact/budget.ts';
import { withheld } from '../redact/markers.ts';
import { Redaction } from '../redact/redaction.ts';
import type { Secrets } from '../redact/secrets.ts';
import { logCall } from './call/emit.ts';
import type { Source } from './source.ts';

const MAX_LINE = 64 * 1024;
const PEM_BEGIN = '-----BEGIN ';
const PEM_END = '-----END ';
const LEVEL_TAG = /^\s*\[(\w+)\]:?\s*/;
const OTHER_NAMES = new Map([
  ['warning', 'warn'],
  ['err', 'error'],
]);

/** A Writable that makes a record of each line, however the lines fall into chunks. */
export function createLineStream(source: Source, levelName: string): Writable {
  const { levels } = source.pipeline;
  const usualLevel = levels.level(levelName, 'stream()');
  const decoder = new StringDecoder('utf8');
  let unfinished = '';
  /** The lines of a PEM block, which wait until its last one has come. */
  let block = '';

  function takeLines(lines: string): void {
    const begin = lines.lastIndexOf(PEM_BEGIN);
    const isOpen = (begin !== -1 || block !== '') && !lines.includes(PEM_END, begin);
    const waits = isOpen && block.length + lines.length < MAX_LINE;
    if (waits && begin === -1) block += lines;
    else {
      const end = waits ? lines.lastIndexOf('\n', begin) + 1 : lines.length;
      const finished = block + lines.slice(0, end);
      block = lines.slice(end);
      logLines(finished);
    }
  }

  function logLines(text: string): void {
    for (const line of hideBlocks(text, source.active.secrets).split(/\r?\n/)) {
      if (line.trim() === '') continue;
      const [tag = '', name = ''] = LEVEL_TAG.exec(line) ?? [];
      const tagged = levels.find(OTHER_NAMES.get(name.toLowerCase()) ?? name);
      logCall(source, tagged ?? usualLevel, [tagged ? line.slice(tag.length) : line], logLines);
    }
  }

  return new Writable({
    write(chunk: Buffer, _encoding, done): void {
      let text = decoder.write(chunk);
      if (unfinished.length >= MAX_LINE) {
        // The rest of an endless line is left out. As a new record it could hold half of a secret.
        text = text.includes('\n') ? text.slice(text.indexOf('\n')) : '';
      }
      const end = text.lastIndexOf('\n') + 1;
      const lines = end > 0 ? unfinished + text.slice(0, end) : '';
      unfinished = end > 0 ? text.slice(end) : unfinished + text;
      if (lines !== '') takeLines(lines);
      done();
    },
    final(done): void {
      logLines(block + unfinished + decoder.end());
      done();
    },
  });
}

/**
 * Redacts before the split, because a private key is only recognised whole. If that is too costly,
 * each line's own call redacts it, so one line cannot take the others with it; a key is left out.
 */
function hideBlocks(lines: string, secrets: Secrets): string {
  try {
    const redaction = new Redaction(secrets);
    redaction.budget.allow(lines.length);
    return redaction.text(lines);
  } catch {
    const begin = lines.indexOf(PEM_BEGIN);
    return begin === -1 ? lines : lines.slice(0, begin) + withheld(TOO_COSTLY);
  }
}
