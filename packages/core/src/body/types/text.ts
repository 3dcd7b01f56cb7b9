import { textOf } from '../../redact/actions.ts';
import type { Cursor } from '../../redact/engine/cursor.ts';
import { STAND_IN } from '../../redact/markers.ts';
import { readTextPath } from '../../redact/rules.ts';
import { matchAt } from '../../redact/text/scan.ts';
import { refuse } from '../../support/validate.ts';
import { type Filtering, type Syntax, untilSpent } from '../syntax.ts';

/** An object, or a list of them, that starts a line. */
const OBJECT_START = /^(?:\{(?=\s{0,20}")|\[(?=\s{0,20}\{))/gm;

export const text: Syntax = {
  mime: 'text/plain',

  readPath(path, where) {
    const segments = readTextPath(path, where);
    if (segments.length === 0) return segments;
    const problem = "must be '$': text has no parts. To filter JSON sent as text, use Json.";
    return refuse(`the path in ${where}`, problem);
  },

  filter({ bytes, cut }, root, filtering) {
    const { scalarAction } = root;
    const { redaction } = filtering;
    const content = bytes.toString();
    let shown = '';
    const fault = untilSpent(() => {
      const replaced = scalarAction?.apply({ type: 'string', text: content, cut }, redaction);
      shown = textOf(replaced ?? filterObjects(redaction.text(content, cut), cut, root, filtering));
    });
    return { text: fault && !scalarAction ? redaction.startOf(content) : shown, fault };
  },
};

/**
 * A search cannot tell what a sibling gives away. So JSON that is fenced, commented or broken is read
 * as far as it goes, and shown that way if it then hides more.
 */
function filterObjects(searched: string, cut: boolean, root: Cursor, filtering: Filtering): string {
  if (!searched.includes('{')) return searched;
  let start = matchAt(OBJECT_START, searched, 0)?.index ?? searched.length;
  let filtered = searched.slice(0, start);
  while (start < searched.length) {
    const end = matchAt(OBJECT_START, searched, start + 1)?.index ?? searched.length;
    const piece = searched.slice(start, end);
    filtered += filterPiece(piece, cut && end === searched.length, root, filtering);
    start = end;
  }
  return filtered;
}

function filterPiece(piece: string, cut: boolean, root: Cursor, filtering: Filtering): string {
  const bytes = Buffer.from(piece);
  const content = { bytes, cut, contentType: '' };
  const { text: shown, fault } = filtering.filterInner('Json', content, root);
  const read = fault?.kind === 'malformed' ? bytes.toString('utf8', 0, fault.offset) : piece;
  const filtered = shown + piece.slice(read.trimEnd().length);
  return markersIn(filtered) > markersIn(piece) ? filtered : piece;
}

function markersIn(some: string): number {
  return some.split(STAND_IN).length;
}
