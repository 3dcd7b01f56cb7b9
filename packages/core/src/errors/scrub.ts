import { defaultSecrets, type Secrets } from '../redact/secrets.ts';
import { clip } from '../redact/snapshot.ts';
import { originOf } from './brand.ts';
import { detailsToPairs } from './details.ts';
import { withoutQuotedInput } from './quoted-input.ts';
import { read, readString } from './read.ts';

export type Scrub = (text: string) => string;

/**
 * Makes the messages and stacks of one chain safe to show. A message made from details knew only
 * the default secrets, so it is made again, also where a wrapper has copied it.
 */
export function scrubberFor(chain: readonly unknown[], secrets: Secrets): Scrub {
  const remade = new Map<string, string>();
  for (const link of secrets === defaultSecrets ? [] : chain) {
    const pairs = readString(originOf(link), 'pairs');
    if (pairs) remade.set(pairs, detailsToPairs(read(link, 'details'), secrets));
  }
  // Longest first, since one error's pairs can be a part of another's.
  const replacements = [...remade].sort(([a], [b]) => b.length - a.length);
  return (text) => {
    const current = replacements.reduce((all, [old, now]) => all.replaceAll(old, () => now), text);
    return clip(withoutQuotedInput(current), secrets);
  };
}
