import { hidesGenerated, hidesText, type KeyKind } from '../keys/kinds.ts';
import { META_PAYLOAD } from '../keys/words.ts';
import { hasCue } from '../text/cues.ts';
import { percentDecode } from '../text/percent.ts';
import type { Role } from './roles.ts';

interface Keys {
  kindOf(key: string): KeyKind;
  roleOf(key: string, kind: KeyKind): Role | undefined;
}

const PLAIN_NAME = /^(?:[\w.$[\]-]|%(?:24|5[BDbd])){0,64}$/;

/** The shapes that a URL's parameter has a part in, or `false` if its name alone may hide a value. */
export function plainParameter(
  written: string,
  known: Keys,
): { hiddenIn: number; revealsIn: number } | false {
  const name = percentDecode(written);
  if (!PLAIN_NAME.test(written) || name === META_PAYLOAD || hasCue(name)) return false;
  if (name.toLowerCase() === 'appid') return false;
  const keys = new Set([name, ...name.split(/[[\].]/)]);
  const shapes = { hiddenIn: 0, revealsIn: 0 };
  for (const key of keys) {
    const kind = known.kindOf(key);
    const role = known.roleOf(key, kind);
    if (hidesText(kind) || hidesGenerated(kind) || kind === 'card' || kind === 'payload')
      return false;
    if (role?.isPayload && keys.size > 1) return false;
    shapes.hiddenIn |= role?.hiddenIn ?? 0;
    // Under another key, it may count in any shape of the object around it.
    if (role) shapes.revealsIn |= keys.size > 1 ? -1 : role.revealsIn;
  }
  return shapes;
}
