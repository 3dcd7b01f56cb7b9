import { errorToText, isErrorField } from '../../errors/logged/logged-error.ts';
import { escapeControls } from '../../support/controls.ts';
import { valueToJson } from '../json/json.ts';
import type { Palette } from '../parts/palette.ts';
import { joinPairs, type Pair, safeLines, toPairs } from '../parts/values.ts';
import { isCaller } from '../record.ts';
import { capLines, foldFrames, ownerOf } from './fold.ts';
import { indentJson } from './indent-json.ts';
import { indentXml } from './indent-xml.ts';

const WIDTH = 80;
export const BODIES: readonly string[] = ['request_body', 'response_body'];

export interface Details {
  /** Fields small enough to share a line. */
  pairs: Pair[];
  /** Bodies, errors and large values, laid out as lines. */
  blocks: string[];
}

/** `ownBody` is the body that the headline's arrow already names, so it needs no label. */
export function sortDetails(
  fields: readonly [string, unknown][],
  ownBody: string | undefined,
  palette: Palette,
  maxBodyLines: number,
): Details {
  const pairs: Pair[] = [];
  const blocks: string[] = [];
  const errors: string[] = [];
  for (const [key, given] of fields) {
    // Terminals make a link of `file:line`.
    const value = key === 'caller' && isCaller(given) ? `${given.file}:${given.line}` : given;
    if (isErrorField(key, value)) {
      const lines = errorLines(errorToText(value), palette);
      append(errors, key === 'error' ? lines : labelled(key, lines, palette));
      continue;
    }
    const small = BODIES.includes(key) ? undefined : asSmallPairs(key, value);
    if (small !== undefined) {
      append(pairs, small);
      continue;
    }
    const lines = blockLines(key, value, palette, maxBodyLines);
    append(blocks, key === ownBody ? lines : labelled(key, lines, palette));
  }
  append(blocks, errors);
  return { pairs, blocks };
}

/** `flat` would take as long as the rest of a record, and a spread overflows the stack. */
function append<Item>(list: Item[], items: readonly Item[]): void {
  for (const item of items) list.push(item);
}

/** Fills lines with pairs, and never breaks one. */
export function wrapPairs(pairs: readonly Pair[]): Pair[][] {
  const rows: Pair[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const pair of pairs) {
    const length = pair[0].length + pair[1].length + 2;
    if (used + length > WIDTH) {
      rows.push([]);
      used = 0;
    }
    rows.at(-1)?.push(pair);
    used += length;
  }
  return rows;
}

function asSmallPairs(key: string, value: unknown): Pair[] | undefined {
  if (typeof value === 'string' && value.includes('\n')) return undefined;
  const pairs = toPairs(key, value);
  if (typeof value !== 'object') return pairs;
  return joinPairs(pairs).length <= WIDTH / 2 ? pairs : undefined;
}

function blockLines(key: string, value: unknown, palette: Palette, maxBodyLines: number): string[] {
  const isBody = BODIES.includes(key);
  const lines = valueLines(value, isBody, palette);
  if (isBody) return capLines(lines, maxBodyLines, WIDTH, palette);
  return key === 'stack' ? foldFrames(lines) : lines;
}

function valueLines(value: unknown, isBody: boolean, palette: Palette): string[] {
  if (typeof value !== 'string') return indentJson(valueToJson(value), WIDTH, palette);
  return safeLines((isBody && value.startsWith('<') ? indentXml(value) : value).trimEnd());
}

function labelled(key: string, lines: string[], palette: Palette): string[] {
  const label = palette.paint('dim', `${escapeControls(key)}:`);
  return lines.length === 1
    ? [`${label} ${lines[0]}`]
    : [label, ...lines.map((line) => `  ${line}`)];
}

/** What went wrong stands out, and frames outside the app's own code step back. */
function errorLines(text: string, palette: Palette): string[] {
  return foldFrames(safeLines(text)).map((line) => {
    if (/^\s*\.\.\. /.test(line)) return palette.paint('dim', line);
    if (!/^\s+at /.test(line)) return /^\s/.test(line) ? line : palette.paint('red', line);
    return ownerOf(line) ? palette.paint('dim', line) : line;
  });
}
