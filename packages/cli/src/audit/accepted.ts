import { readFileSync } from 'node:fs';
import type { Options } from '../usage/options.ts';
import { Refusal, reasonOf } from '../usage/refusal.ts';

/** The findings that the user has looked at, each named by some of its first three columns. */
export class Accepted {
  readonly #all: ReadonlySet<string>;
  readonly unused: Set<string>;

  constructor(options: Options) {
    const lines = options.all('accept-file').flatMap(linesOf);
    const given = [...options.all('accept'), ...lines];
    this.#all = new Set(given.map((line) => line.trim().split(/\s+/).join(' ')));
    this.unused = new Set(this.#all);
  }

  covers(route: string, path: string, kind: string): boolean {
    if (this.#all.size === 0) return false;
    const place = `${route} ${path}`;
    const kinds = kind === 'iban' ? [kind, 'bank_account'] : [kind];
    const names = [
      path,
      place,
      ...kinds.flatMap((one) => [one, `${path} ${one}`, `${place} ${one}`]),
    ];
    const matching = names.filter((name) => this.#all.has(name));
    for (const name of matching) this.unused.delete(name);
    return matching.length > 0;
  }
}

function linesOf(path: string): string[] {
  try {
    const lines = readFileSync(path, 'utf8').split('\n');
    return lines.map((line) => line.replace(/(?:^|\s)#.*/s, '').trim()).filter(Boolean);
  } catch (error) {
    throw new Refusal(`cannot read ${path}: ${reasonOf(error)}.`);
  }
}
