import { type Palette, parseJson } from '@logjam/core/command';
import { type Column, shortened, table } from '../terminal/table.ts';
import type { Failure } from './failures.ts';
import type { Row } from './tallies.ts';

const FIGURES: Column<Row>[] = [
  { title: 'COUNT', isNumber: true, text: ({ count }) => `${count}` },
  {
    title: 'ERRORS',
    isNumber: true,
    text: ({ errors }) => `${errors}`,
    style: ({ errors }) => (errors > 0 ? 'red' : 'dim'),
  },
  {
    title: '4XX',
    isNumber: true,
    text: ({ refusals }) => `${refusals}`,
    style: ({ refusals }) => (refusals > 0 ? 'yellow' : 'dim'),
  },
  ...(['p50', 'p95', 'p99'] as const).map((rank) => ({
    title: rank.toUpperCase(),
    isNumber: true,
    text: (row: Row) => durationText(row[rank]),
  })),
];

export function rowTable(rows: Row[], field: string | undefined, palette: Palette): string[] {
  const columns: Column<Row>[] = [
    { title: 'METHOD', text: ({ method }) => method, style: () => 'bold' },
    ...columnsFor(rows, 'route', 'host', 'operation'),
  ];
  if (field !== undefined) columns.push({ title: shortened(field, 60), text: valueText });
  return table([...columns, ...FIGURES], rows, palette);
}

export function failureTable(failures: Failure[], palette: Palette): string[] {
  const columns: Column<Failure>[] = [
    { title: 'COUNT', isNumber: true, text: ({ count }) => `${count}` },
    ...columnsFor(failures, 'host'),
    {
      title: 'STATUS',
      text: ({ status }) => `${status ?? '-'}`,
      style: ({ status = 500 }) => (status >= 500 ? 'red' : 'yellow'),
    },
    { title: 'COMMONEST ERRORS', text: ({ text }) => text },
    { title: 'ONE ID', text: ({ id }) => id, style: () => 'dim' },
  ];
  return table(columns, failures, palette);
}

/** A column for each of these keys that some row has. */
function columnsFor<Key extends string>(
  rows: Partial<Record<Key, string | undefined>>[],
  ...keys: Key[]
): Column<(typeof rows)[number]>[] {
  return keys
    .filter((key) => rows.some((row) => row[key] !== undefined))
    .map((key) => ({ title: key.toUpperCase(), text: (row) => row[key] ?? '' }));
}

/** Quotes tell the text "2" from the number 2, which has a row of its own. */
function valueText({ by }: Row): string {
  if (typeof by !== 'string') return `${by ?? '(none)'}`;
  return shortened(by.trim() === '' || parseJson(by) !== undefined ? `"${by}"` : by, 60);
}

export function durationText(milliseconds: number | null): string {
  if (milliseconds === null) return '-';
  return milliseconds < 999.95
    ? `${milliseconds.toFixed(1)}ms`
    : `${(milliseconds / 1000).toFixed(2)}s`;
}
