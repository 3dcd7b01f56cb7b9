import { blocksOf, pages } from '../manual/pages.js';

/** The first sample under a heading of the manual. */
export function recipe(heading) {
  const sections = pages.flatMap(({ text }) => text.split(/^##? /m));
  const [sample] = blocksOf(sections.find((text) => text.startsWith(`${heading}\n`)) ?? '');
  if (sample === undefined) throw new Error(`The manual has no sample under "${heading}"`);
  return sample.content;
}
