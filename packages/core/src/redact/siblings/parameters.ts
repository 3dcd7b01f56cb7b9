import { hidesGenerated, hidesText, type KeyKind } from '../keys/kinds.ts';
import { META_PAYLOAD } from '../keys/words.ts';
import type { Rows } from '../personal/keys.ts';
import type { PersonalData } from '../personal/personal.ts';
import { hasCue } from '../text/cues.ts';
import { percentDecode } from '../text/percent.ts';
import type { Role } from './roles.ts';

interface Keys {
  readonly personal: PersonalData | undefined;
  kindOf(key: string): KeyKind;
  roleOf(key: string, kind: KeyKind): Role | undefined;
}

/** The shapes that a URL's parameter has a part in, and the personal data that its value may be. */
export interface Parameter {
  hiddenIn: number;
  revealsIn: number;
  rows: Rows;
}

const PLAIN_NAME = /^(?:[\w.$[\]-]|%(?:24|5[BDbd])){0,64}$/;
/** In a list inside a list, one item may name the next. */
const INNER_ITEM = /[[.]\d{0,4}\]?[[.]\d{0,4}\]?$/;

/** `false` if its name alone may hide a value. */
export function plainParameter(written: string, known: Keys): Parameter | false {
  const name = percentDecode(written);
  if (!PLAIN_NAME.test(written) || name === META_PAYLOAD || hasCue(name)) return false;
  if (name.toLowerCase() === 'appid' || INNER_ITEM.test(name)) return false;
  const keys = new Set([name, ...name.split(/[[\].]/), ...name.split(/[[\]]/)]);
  const found = { hiddenIn: 0, revealsIn: 0, rows: 0 };
  let [parentIn, childIn] = [0, 0];
  for (const key of keys) {
    const kind = known.kindOf(key);
    const role = known.roleOf(key, kind);
    if (hidesText(kind) || hidesGenerated(kind) || kind === 'card' || kind === 'payload')
      return false;
    // What is under such a key counts in other shapes than its own role says.
    if (role?.outers.length && keys.size > 1) return false;
    const personal = known.personal?.keyOf(key);
    found.hiddenIn |= role?.hiddenIn ?? 0;
    found.revealsIn |= role?.revealsIn ?? 0;
    found.rows |= personal?.rows ?? 0;
    parentIn |= personal?.parentIn ?? 0;
    childIn |= personal?.childIn ?? 0;
  }
  found.rows |= parentIn & childIn;
  return found;
}
