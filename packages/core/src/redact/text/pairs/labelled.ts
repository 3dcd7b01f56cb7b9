import { hidesText, labelRole } from '../../keys/kinds.ts';
import { META_PAYLOAD } from '../../keys/words.ts';
import type { Scan, Span } from '../scan.ts';
import type { PairKey } from './key.ts';
import { quotedValue, skipGap } from './value.ts';

const GROUP_END = /[{}<>]|\n[ \t]{0,80}- /g;
const BARE_PAYLOAD = /[|>][+\d-]{0,2}(?=\s)|[^\s,{}<>&]{1,256}/y;
const BARE_LABEL = /[\w./-]{1,64}/y;

/** The object or tag that is being read. */
interface Group {
  end: number;
  isNamed?: boolean;
  isSecret?: boolean;
  /** A payload that came before any secret's name. */
  payload?: PairKey | undefined;
}

/** Whether a label can make a key's value secret. */
export function isPayload({ kind, name, isQuoted }: PairKey): boolean {
  return kind === 'payload' || (name === META_PAYLOAD && !isQuoted);
}

/**
 * The payloads among `keys` that a label makes secret, as `name="password"` does `value="…"` in the
 * same object or tag, whichever of the two comes first.
 */
export function labelledValues(
  text: string,
  keys: readonly PairKey[],
  scan: Scan,
  read: (payload: PairKey) => Span,
): Span[] {
  const spans: Span[] = [];
  const groups = new Map<string, Group>();
  for (const key of keys) {
    if (key.start < (spans.at(-1)?.end ?? 0) && key.start > (spans.at(-1)?.start ?? 0)) continue;
    let group = groups.get(key.group);
    if (!group || key.start > group.end) {
      group = { end: -1 };
      groups.set(key.group, group);
    }
    const at = skipGap(scan, text, key.after);
    const quoted = quotedValue(scan, text, at);
    // Until it is known to be secret, a value is read no further than a bounded word.
    const word = quoted
      ? ''
      : scan.matchAt(isPayload(key) ? BARE_PAYLOAD : BARE_LABEL, text, at)?.[0];
    let { start, end } = quoted ?? { start: at, end: at + (word?.length ?? 0) };
    if (!isPayload(key)) {
      group.isNamed ||= labelRole(key.kind) === 'name' && end < text.length - (start - at);
      group.isSecret ||= end - start <= 80 && hidesText(scan.kindOf(text.slice(start, end)));
    } else if (quoted || key.kind === 'payload' || group.isSecret) group.payload = key;
    if (group.isSecret && group.payload) {
      const value = read(group.payload);
      spans.push(value);
      end = Math.max(end, value.end);
      group.payload = undefined;
    }
    if (key.group !== '') group.end = text.length;
    else if (group.end < end) group.end = scan.searchFrom(GROUP_END, text, end);
  }
  // The name of a payload at the end of a cut text may have been lost.
  for (const { end, isNamed, payload } of scan.cut ? groups.values() : []) {
    if (payload && !isNamed && end === text.length) spans.push(read(payload));
  }
  return spans;
}
