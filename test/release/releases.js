import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf } from '../manual/pages.js';

/** What each entry point exported. The names of types start with `type `. */
function entriesIn(text) {
  const sections = text.split('\n\n').map((section) => section.trim().split(/\n +/));
  const [, ...core] = sections.find(([entry]) => entry === 'logjam');
  return sections.map(([entry, ...names]) => ({
    entry,
    names: names.flatMap((name) => (name === '(all of logjam)' ? core : name)),
  }));
}

/** The code blocks of a manual, under a heading that says where they stood. */
function pagesIn(text) {
  return text
    .split(/^## /m)
    .slice(1)
    .map((page) => ({ name: page.split('\n', 1)[0], text: page, blocks: blocksOf(page) }));
}

/** Each folder that is named after a commit is a release. */
export const releases = readdirSync(import.meta.dirname)
  .filter((name) => /^[\da-f]{7}$/.test(name))
  .map((commit) => {
    const folder = join(import.meta.dirname, commit);
    const read = (name) => readFileSync(join(folder, name), 'utf8');
    return {
      commit,
      folder,
      entries: entriesIn(read('exports.txt')),
      pages: pagesIn(read('samples.md')),
      log: read('log.jsonl'),
    };
  });
