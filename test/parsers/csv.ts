import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { show } from '../../packages/core/src/body/show.test-helper.ts';
import { anyName, mostly, one, plant, SLOT, secretName, text, valueWith } from './planting.ts';

const quoted = (cell) => cell.map((content) => `"${content.replaceAll('"', '""')}"`);
const flag = fc.boolean();
const options = fc.record(
  {
    delimiter: one(',', ',', ';', '\t', '|'),
    bom: flag,
    relax_quotes: flag,
    relax_column_count: flag,
    trim: flag,
    skip_empty_lines: flag,
  },
  { noNullPrototype: true },
);

/** A table with the oddities that these options let through. */
function tableFor({ delimiter, bom, relax_quotes, relax_column_count, trim, skip_empty_lines }) {
  const others = [...',;\t|'].filter((character) => character !== delimiter);
  const blank = trim
    ? mostly('', ' ', '  ', '\u00a0', '\f', delimiter === '\t' ? ' ' : '\t')
    : one('');
  const padded = (cell) => text`${blank}${cell}${blank}`;
  const strayQuotes = relax_quotes ? ['"', '""', '"a"', ' "'] : [];
  const bare = valueWith(...others, ...strayQuotes, ' ', "'", '\\', '#', '=');
  const cell = padded(
    fc.oneof(
      mostly(SLOT, '', '""'),
      mostly(bare, `${SLOT}\r${SLOT}`, `${SLOT}\n${SLOT}`),
      quoted(valueWith(...',;\t|"\n\r\\', '\r\n', '\\"')),
    ),
  );
  const oddName = one(
    '',
    'a b',
    '1',
    'sep=',
    '#',
    ...[...others, ...strayQuotes].flatMap((odd) => [`a${odd}b`, `a${odd}b${odd}c`]),
  );
  const heading = (name) => padded(fc.oneof(name, name, quoted(name)));
  const headings = fc.array(
    fc.oneof(
      heading(anyName),
      heading(anyName),
      heading(oddName),
      quoted(one('a\nb', 'a"b', `a${delimiter}b`)),
    ),
    { maxLength: 2 },
  );
  return fc.tuple(headings, heading(secretName), headings).chain(([before, secret, after]) => {
    const header = [...before, secret, ...after];
    const slack = relax_column_count ? 1 : 0;
    const row = fc.array(cell, {
      minLength: header.length - slack,
      maxLength: header.length + slack,
    });
    return fc
      .tuple(
        bom ? one('', '\ufeff') : one(''),
        skip_empty_lines ? fc.nat(1) : one(0),
        fc.array(row, { minLength: 1, maxLength: 3 }),
        one('\n', '\r\n', '\r'),
        flag,
      )
      .map(([mark, gaps, rows, newline, isEnded]) => {
        const lines = [header, ...rows].map(
          (cells) => newline.repeat(gaps) + cells.join(delimiter),
        );
        return plant(mark + lines.join(newline) + (isEnded ? newline : ''));
      });
  });
}

export const tables = {
  inputs: options.chain((chosen) => tableFor(chosen).map((body) => ({ body, options: chosen }))),
  parse: ({ body, options }) =>
    parse(body, { columns: true, group_columns_by_name: true, ...options }),
  log: ({ body }) => show('text/csv', body),
};
