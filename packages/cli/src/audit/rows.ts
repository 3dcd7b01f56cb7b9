import { toJson } from '@logjam/core/command';
import type { Column } from '../terminal/table.ts';
import type { Sighting } from './inspect.ts';
import { isPersonal } from './personal.ts';

export interface Row extends Sighting {
  readonly route: string;
  count: number;
}

/** What the audit makes of the sightings, once each has its route. */
export interface Report {
  count(route: string, sighting: Sighting): void;
  end(records: number): void;
}

export const COLUMNS: readonly Column<Row>[] = [
  { title: 'ROUTE', text: ({ route }) => route },
  { title: 'PATH', text: ({ path }) => path, style: () => 'cyan' },
  {
    title: 'KIND',
    text: ({ kind }) => kind,
    style: ({ kind }) => {
      if (kind === 'secret' || kind === 'generated') return 'red';
      return isPersonal(kind) ? 'yellow' : undefined;
    },
  },
  { title: 'COUNT', isNumber: true, text: ({ count }) => `${count}` },
];

export function sorted<Value>(byKey: ReadonlyMap<string, Value>): [string, Value][] {
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1));
}

/** The lines of a JSON array, with an item on each. */
export function jsonLines(items: readonly object[]): string[] {
  const lines = items.map((item, at) => `  ${toJson(item)}${at < items.length - 1 ? ',' : ''}`);
  return lines.length > 0 ? ['[', ...lines, ']'] : ['[]'];
}
