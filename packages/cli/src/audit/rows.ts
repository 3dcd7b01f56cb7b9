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
