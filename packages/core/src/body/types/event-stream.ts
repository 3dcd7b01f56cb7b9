import type { Cursor } from '../../redact/cursor.ts';
import { startsLikeJson } from '../sniff.ts';
import { type Embedder, type Syntax, withEnding } from '../syntax.ts';
import { filterText } from './leaf.ts';

const DATA = /^data(?:: ?|$)/;

/** Read here, as a parser for clients drops the comments, and an event that the cut left open. */
export const eventStream: Syntax = {
  mime: 'text/event-stream',

  filter({ bytes, cut }, root, embedder) {
    const events = bytes.toString().replace(/\r\n?/g, '\n').split('\n\n');
    const shown = events.map((event, index) =>
      filterEvent(event.split('\n'), cut && index === events.length - 1, root, embedder),
    );
    return { text: shown.join('\n\n') };
  },
};

function filterEvent(
  lines: readonly string[],
  cut: boolean,
  root: Cursor,
  embedder: Embedder,
): string {
  const { secrets } = root;
  const firstData = lines.findIndex((line) => DATA.test(line));
  return lines
    .flatMap((line, index) => {
      if (index === firstData)
        return filterData(lines, cut, root, embedder)
          .split('\n')
          .map((part) => `data: ${part}`);
      return DATA.test(line) ? [] : [secrets.text(line, cut && index === lines.length - 1)];
    })
    .join('\n');
}

function filterData(
  lines: readonly string[],
  cut: boolean,
  root: Cursor,
  embedder: Embedder,
): string {
  const data = lines
    .filter((line) => DATA.test(line))
    .map((line) => line.replace(DATA, ''))
    .join('\n');
  if (startsLikeJson(data) && !root.documentAction) {
    const content = { bytes: Buffer.from(data), cut, contentType: 'application/json' };
    return withEnding(embedder.filterInner('Json', content, root), false);
  }
  const name =
    lines
      .findLast((line) => line.startsWith('event:'))
      ?.slice('event:'.length)
      .trim() ?? '';
  // `event: token` is how language models stream their words.
  const isSecret = name !== 'token' && root.secrets.namesSecret(name);
  return filterText(data, cut, isSecret ? root.as('secret') : root, embedder);
}
