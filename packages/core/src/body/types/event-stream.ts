import { textOf } from '../../redact/actions.ts';
import type { Cursor } from '../../redact/engine/cursor.ts';
import { withEnding } from '../../redact/markers.ts';
import type { Redaction } from '../../redact/redaction.ts';
import { type Filtering, type Syntax, untilSpent } from '../syntax.ts';
import { startsLikeJson } from './embedded.ts';

/** One of the standard's other fields, with one word. No default key is among their names. */
const WORD_FIELD = /^((?:id|event|retry): ?)([\w.-]*)$/;

/** Read here, as a parser for clients drops the comments, and an event that the cut left open. */
export const eventStream: Syntax = {
  mime: 'text/event-stream',
  filter({ bytes, cut }, root, filtering) {
    const events = bytes.toString().replace(/\r\n?/g, '\n').split('\n\n');
    const shown: string[] = [];
    const fault = untilSpent(() => {
      for (const event of events)
        shown.push(showEvent(event, cut && shown.length === events.length - 1, root, filtering));
    });
    return { text: shown.join('\n\n'), fault };
  },
};

/** All the data is one value, and is shown where its first line was. */
function showEvent(event: string, cut: boolean, root: Cursor, filtering: Filtering): string {
  const lines = event.split('\n');
  const shown: string[] = [];
  const data: string[] = [];
  let dataAt = 0;
  let name = '';
  for (const [at, line] of lines.entries()) {
    if (line.startsWith('data:') || line === 'data') {
      if (data.push(line.slice(line[5] === ' ' ? 6 : 5)) === 1) dataAt = shown.push('') - 1;
      continue;
    }
    if (line.startsWith('event:')) name = line.slice('event:'.length).trim();
    shown.push(showField(line, cut && at === lines.length - 1, filtering.redaction));
  }
  if (data.length > 0) {
    const value = showData(data.join('\n'), name, cut, root, filtering);
    shown[dataAt] = `data: ${value.replaceAll('\n', '\ndata: ')}`;
  }
  return shown.join('\n');
}

function showField(line: string, cut: boolean, redaction: Redaction): string {
  const { needsCue, listsKeys } = redaction.secrets;
  const [, name, word] = (needsCue && !listsKeys && !cut && WORD_FIELD.exec(line)) || [];
  return word === undefined ? redaction.text(line, cut) : name + redaction.text(word);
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
