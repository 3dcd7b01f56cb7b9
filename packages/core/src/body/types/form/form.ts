import { prune } from '../../../redact/actions.ts';
import { spend } from '../../../redact/budget.ts';
import type { Cursor } from '../../../redact/cursor.ts';
import { noteHidden } from '../../../redact/echoes/hidden-values.ts';
import { REDACTED } from '../../../redact/markers.ts';
import { percentEncode } from '../../../redact/text/percent.ts';
import { decodeCharset, labelledCharset } from '../../decode/charset.ts';
import { type Embedder, noDocument, type Syntax, untilSpent } from '../../syntax.ts';
import { filterText, showsPlain } from '../leaf.ts';
import { Rewrite, textIn } from '../source.ts';
import { createLocator } from './fields.ts';
import { type Pair, readPairs } from './pairs.ts';

export const form: Syntax = {
  mime: 'application/x-www-form-urlencoded',

  filter({ bytes, cut, contentType, findMisspelt }, root, embedder) {
    const text = textIn(bytes);
    const charset = labelledCharset(contentType);
    const { pairs, fault } = readPairs(bytes, text, cut, (piece) =>
      decodeCharset({ bytes: piece, cut: false }, charset, findMisspelt),
    );
    const isPartial = cut || fault !== undefined;
    if (root.needsDocument && isPartial)
      return { text: '', fault: noDocument('the form is cut short') };

    const locate = createLocator(pairs, root, isPartial);
    const shown = new Rewrite(text);
    const spent = untilSpent(() => {
      for (let index = 0, isFirst = true; index < pairs.length; index++) {
        const pair = pairs[index] as Pair;
        const at = pair.isMisread ? locate(index).as('secret') : locate(index);
        // No real form has many fields this short, and each is as much work as a longer one.
        if (pair.end - pair.start < 3) spend(30);
        if (at.scalarAction === prune) noteHidden(pair.value);
        else writePair(shown, pair, isFirst, at, embedder);
        isFirst &&= at.scalarAction === prune;
      }
    });
    return { text: shown.text, fault: spent ?? fault };
  },
};

function writePair(
  shown: Rewrite,
  pair: Pair,
  isFirst: boolean,
  at: Cursor,
  embedder: Embedder,
): void {
  const { name, value, cut, start, nameEnd, end } = pair;
  const { secrets } = at;
  let newName: string | undefined;
  let newValue: string | undefined;
  // With no `=` it may as well be a value as a name.
  if (nameEnd === end) newName = changeOf(name, filterText(name, cut, at, embedder));
  else {
    if (pair.nameHasCue || !secrets.needsCue) newName = changeOf(name, secrets.text(name));
    if (!pair.isPlain || cut || !showsPlain(at))
      newValue = changeOf(value, filterText(value, cut, at, embedder));
  }
  shown.copy(isFirst ? start : start - 1, newName === undefined ? nameEnd : start);
  if (newName !== undefined) shown.write(newName);
  shown.copy(nameEnd, newValue === undefined ? end : nameEnd + 1);
  if (newValue !== undefined) shown.write(newValue);
}

function changeOf(decoded: string, filtered: string): string | undefined {
  spend(12);
  if (filtered === decoded) return undefined;
  return filtered === REDACTED ? filtered : percentEncode(filtered);
}
