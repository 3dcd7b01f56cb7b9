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
import { Locator } from './fields.ts';
import { Pairs } from './pairs.ts';

export const form: Syntax = {
  mime: 'application/x-www-form-urlencoded',

  filter({ bytes, cut, contentType, findMisspelt }, root, embedder) {
    const text = textIn(bytes);
    const charset = labelledCharset(contentType);
    const pairs = new Pairs(bytes, text, cut, (piece) =>
      decodeCharset({ bytes: piece, cut: false }, charset, findMisspelt),
    );
    const { fault } = pairs;
    const isPartial = cut || fault !== undefined;
    if (root.needsDocument && isPartial)
      return { text: '', fault: noDocument('the form is cut short') };

    const locator = new Locator(pairs, root, isPartial);
    const shown = new Rewrite(text);
    const spent = untilSpent(() => {
      for (let field = 0, start = 0, isFirst = true; field < pairs.count; field++) {
        const named = locator.locate(field);
        const at = pairs.isMisread(field) ? named.as('secret') : named;
        const end = pairs.writtenEnd(field);
        // No real form has many fields this short, and each is as much work as a longer one.
        if (end - start < 3) spend(30);
        if (at.scalarAction === prune) noteHidden(pairs.valueAt(field));
        else {
          writePair(shown, pairs, field, start, isFirst, at, embedder);
          isFirst = false;
        }
        start = end + 1;
      }
    });
    return { text: shown.text, fault: spent ?? fault };
  },
};

function writePair(
  shown: Rewrite,
  pairs: Pairs,
  field: number,
  start: number,
  isFirst: boolean,
  at: Cursor,
  embedder: Embedder,
): void {
  const nameEnd = pairs.writtenNameEnd(field);
  const end = pairs.writtenEnd(field);
  const cut = pairs.isCut(field);
  const passesPlain = !cut && showsPlain(at);
  let newName: string | undefined;
  let newValue: string | undefined;
  // With no `=` it may as well be a value as a name.
  if (nameEnd === end) {
    if (!passesPlain || !pairs.hasPlainName(field))
      newName = changeOfValue(pairs.nameOf(field), cut, at, embedder);
  } else {
    if (pairs.nameHasCue(field) || !at.secrets.needsCue) {
      const name = pairs.nameOf(field);
      newName = changeOf(name, at.secrets.text(name));
    }
    if (!passesPlain || !pairs.hasPlainValue(field))
      newValue = changeOfValue(pairs.valueAt(field), cut, at, embedder);
  }
  shown.copy(isFirst ? start : start - 1, newName === undefined ? nameEnd : start);
  if (newName !== undefined) shown.write(newName);
  shown.copy(nameEnd, newValue === undefined ? end : nameEnd + 1);
  if (newValue !== undefined) shown.write(newValue);
}

function changeOfValue(
  value: string,
  cut: boolean,
  at: Cursor,
  embedder: Embedder,
): string | undefined {
  return changeOf(value, filterText(value, cut, at, embedder));
}

function changeOf(decoded: string, filtered: string): string | undefined {
  spend(12);
  if (filtered === decoded) return undefined;
  return filtered === REDACTED ? filtered : percentEncode(filtered);
}
