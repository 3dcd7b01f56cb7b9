import { textOf } from '../../redact/actions.ts';
import type { Cursor } from '../../redact/engine/cursor.ts';
import { withEnding } from '../../redact/markers.ts';
import type { Redaction } from '../../redact/redaction.ts';
import { indexOrEnd } from '../../redact/text/scan.ts';
import { type Filtering, type Syntax, untilSpent } from '../syntax.ts';
import { startsLikeJson } from './embedded.ts';

/** One of the standard's other fields, with one word. No default key is among their names. */
const WORD_FIELD = /^(?:id|event|retry): ?[\w.-]*$/;

/** Read here, as a parser for clients drops the comments, and an event that the cut left open. */
export const eventStream: Syntax = {
  mime: 'text/event-stream',
  filter({ bytes, cut }, root, filtering) {
    const lines = bytes.toString().replace(/\r\n?/g, '\n');
    const shown: string[] = [];
    const fault = untilSpent(() => {
      for (let start = 0; start <= lines.length; ) {
        const end = indexOrEnd(lines, '\n\n', start);
        shown.push(
          showEvent(lines.slice(start, end), cut && end === lines.length, root, filtering),
        );
        start = end + 2;
      }
    });
    return { text: shown.join('\n\n'), fault };
  },
};

/** All the data is one value, and is shown where its first line was. */
function showEvent(event: string, cut: boolean, root: Cursor, filtering: Filtering): string {
  let before = '';
  let after = '';
  let data: string | undefined;
  let name = '';
  for (let start = 0; start <= event.length; ) {
    const line = event.slice(start, indexOrEnd(event, '\n', start));
    start += line.length + 1;
    const value = dataIn(line);
    if (value !== undefined) {
      data = data === undefined ? value : `${data}\n${value}`;
      continue;
    }
    if (line.startsWith('event:')) name = line.slice('event:'.length).trim();
    const field = showField(line, cut && start > event.length, filtering.redaction);
    if (data === undefined) before += start > event.length ? field : `${field}\n`;
    else after += `\n${field}`;
  }
  if (data === undefined) return before;
  const shown = showData(data, name, cut, root, filtering);
  return `${before}data: ${shown.includes('\n') ? shown.replaceAll('\n', '\ndata: ') : shown}${after}`;
}

export function dataIn(line: string): string | undefined {
  const isData = line.startsWith('data:') || line === 'data';
  return isData ? line.slice(line[5] === ' ' ? 6 : 5) : undefined;
}

function showField(line: string, cut: boolean, redaction: Redaction): string {
  const { needsCue, listsKeys } = redaction.secrets;
  if (!needsCue || listsKeys || cut || !WORD_FIELD.test(line)) return redaction.text(line, cut);
  const word = line.slice(line.indexOf(':') + 1).trimStart();
  return line.slice(0, line.length - word.length) + redaction.text(word);
}

function showData(
  text: string,
  name: string,
  cut: boolean,
  root: Cursor,
  filtering: Filtering,
): string {
  if (startsLikeJson(text) && !root.documentAction) {
    const content = { bytes: Buffer.from(text), cut, contentType: 'application/json' };
    const inner = filtering.filterInner('Json', content, root);
    return withEnding(inner.text, inner.fault);
  }
  // `event: token` is how language models stream their words.
  const isSecret = name !== '' && name !== 'token' && filtering.redaction.namesSecret(name);
  return textOf(
    filtering.filterValue({ type: 'string', text, cut }, isSecret ? root.asSecret() : root) ?? text,
  );
}
