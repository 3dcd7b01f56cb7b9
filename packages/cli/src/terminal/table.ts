import { escapeControls, type Palette, type Style, toJson } from '@logjam/core/command';

export interface Column<Row> {
  readonly title: string;
  readonly isNumber?: boolean;
  text(row: Row): string;
  style?(row: Row): Style | undefined;
}

const WIDE =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\p{Emoji_Presentation}]/gu;

/** Lines with aligned columns. Text from the log is escaped here. */
export function table<Row>(
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  palette: Palette,
): string[] {
  const cells = columns.map((column, place) => {
    const texts = [column.title, ...rows.map((row) => column.text(row))].map(escapeControls);
    const width = texts.reduce((most, text) => Math.max(most, widthOf(text)), 0);
    return texts.map((text, line) => {
      const style = line === 0 ? 'dim' : column.style?.(rows[line - 1] as Row);
      const painted = style ? palette.paint(style, text) : text;
      const gap = ' '.repeat(width - widthOf(text));
      if (column.isNumber) return gap + painted;
      return place === columns.length - 1 ? painted : painted + gap;
    });
  });
  return Array.from({ length: rows.length + 1 }, (_, line) =>
    cells.map((column) => column[line]).join('  '),
  );
}

function widthOf(text: string): number {
  return [...text.replace(/\p{Mn}/gu, '').replace(WIDE, '  ')].length;
}

/** A copy of at most `length` characters. A slice would keep the whole of its line in memory. */
export function shortened(text: string, length: number): string {
  return Buffer.from(text.length > length ? `${text.slice(0, length - 1)}…` : text).toString();
}

/** As `shortened`, with no copy of a text that is short enough. */
export function clipped(text: string, length: number): string {
  return text.length > length ? shortened(text, length) : text;
}

/** The lines of a JSON array, with an item on each. */
export function jsonLines(items: readonly object[]): string[] {
  const lines = items.map((item, at) => `  ${toJson(item)}${at < items.length - 1 ? ',' : ''}`);
  return lines.length > 0 ? ['[', ...lines, ']'] : ['[]'];
}
