import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const root = join(import.meta.dirname, '../..');

const FENCE = /^```(\w*)\n(.*?)^```$/gms;

/** The Markdown files of a package, in its own folder and in `docs`. */
export function pagesIn(folder) {
  return ['.', 'docs']
    .filter((place) => existsSync(join(folder, place)))
    .flatMap((place) => readdirSync(join(folder, place)).map((name) => join(place, name)))
    .filter((path) => path.endsWith('.md'))
    .map((path) => ({ folder, path, text: readFileSync(join(folder, path), 'utf8') }));
}

export const packageFolders = [
  root,
  ...readdirSync(join(root, 'packages')).map((name) => join(root, 'packages', name)),
];

export const pages = packageFolders.flatMap(pagesIn);

/**
 * A page's fenced blocks. A sample also has its whole `program`, which is more than its own text if
 * its first line is a comment such as `// app.mjs, continued`.
 */
export function blocksOf(text) {
  let program = '';
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: content, index }) => {
    const block = { language, content, line: text.slice(0, index).split('\n').length };
    if (language !== 'ts' && language !== 'js') return block;
    program = /^\/\/ \S+, continued\n/.test(content) ? `${program}\n${content}` : content;
    return { ...block, program };
  });
}

const anchorsOf = (text) =>
  [...text.replace(FENCE, '').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

/** The links and pictures of a page that lead to no file or no heading, or to one that is not `there`. */
export function deadLinks({ folder, path, text }, isThere = () => true) {
  const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
  return [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)]
    .filter(([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      if (!isThere(target) || !existsSync(join(folder, target))) return true;
      return anchor && !anchorsOf(readFileSync(join(folder, target), 'utf8')).includes(anchor);
    })
    .map(([link]) => `${join(folder, path)}: ${link.slice(1)}`);
}
