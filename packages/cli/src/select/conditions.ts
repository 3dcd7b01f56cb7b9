import { Levels, pathOf, SEVERITY } from '@logjam/core/command';
import { asAmount, type Entry, operationOf, waitOf } from '../input/entry.ts';
import type { Notes } from '../terminal/notes.ts';
import type { FlagName, Options } from '../usage/options.ts';
import { checked, Refusal } from '../usage/refusal.ts';
import { personIn } from './person.ts';

/** An exchange meets a condition if any of its lines does. */
export type Condition = (entry: Entry) => boolean;

const DURATION = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d|w)$/;
const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?))?$/;
/** The ids that `pretty` shortens, and how much of one it shows. */
const [LONG_ID, SHORT_ID_LENGTH] = [/^[\da-f-]{32,}$/i, 8];

const CONDITIONS = {
  id(wanted) {
    const mayBeShort = wanted.length >= SHORT_ID_LENGTH;
    return ({ id = '' }) =>
      id === wanted || (mayBeShort && id.startsWith(wanted) && LONG_ID.test(id));
  },
  status(list) {
    const statuses = list.toLowerCase().split(',');
    if (!statuses.every((status) => /^[1-9](?:\d\d|\dx|xx)$/.test(status)))
      refuse('status', 'a status such as 404, 5xx or 4xx,503', list);
    const starts = statuses.map((status) => status.replaceAll('x', ''));
    return ({ phase, data }) =>
      phase === 'response' && starts.some((start) => `${asAmount(data.status)}`.startsWith(start));
  },
  route(given) {
    const [, method, route] = /^(?:([A-Za-z-]{1,20}) )?(.*)$/s.exec(given) ?? [];
    const hasRoute = ({ data }: Entry): boolean =>
      (method === undefined || data.method === method.toUpperCase()) &&
      (data.route === route ||
        (typeof data.uri === 'string' ? pathOf(data.uri) : data.path) === route);
    // A batch has several, and each is also known by one of its words: `GetUser`, `tools/call`.
    const hasOperation = (whole: string | undefined): boolean =>
      whole === given ||
      whole?.split(', ').some((one) => one === given || one.split(' ').includes(given)) === true;
    return (entry) =>
      (entry.phase === 'request' || entry.phase === 'response') &&
      (hasRoute(entry) || hasOperation(operationOf(entry)));
  },
  slow(given) {
    const least = durationOf(given) ?? refuse('slow', 'a time such as 500ms or 2s', given);
    return (entry) => entry.phase === 'response' && (waitOf(entry) ?? -1) >= least;
  },
  since(given) {
    const moment = momentOf(given, 'since');
    return ({ time }) => time >= moment;
  },
  until(given) {
    const moment = momentOf(given, 'until');
    return ({ time }) => time <= moment;
  },
  level(given) {
    const levels = new Levels();
    const { severity } = checked(() => levels.level(given, '--level'));
    // The log does not say how severe a custom level is.
    return ({ data }) => (levels.find(data.level)?.severity ?? SEVERITY.info) >= severity;
  },
  grep(wanted) {
    const escaped = JSON.stringify(wanted).slice(1, -1);
    return ({ text }) =>
      text.includes(wanted) ||
      (text.includes('\\') && (text.includes(escaped) || unescaped(text).includes(wanted)));
  },
  person(value, notes) {
    const isIn = personIn(value, notes);
    return ({ text }) => isIn(text.includes('\\') ? unescaped(text) : text);
  },
} satisfies { [Name in FlagName]?: (value: string, notes: Notes) => Condition };

/** One condition for each flag that was given. */
export function conditionsOf(options: Options, notes: Notes): Condition[] {
  return Object.entries(CONDITIONS).flatMap(([flag, compile]) => {
    const choices: Condition[] = options
      .all(flag as FlagName)
      .map((value) => compile(value, notes));
    return choices.length > 1 ? (entry: Entry) => choices.some((one) => one(entry)) : choices;
  });
}

function durationOf(text: string): number | undefined {
  const [, amount, unit] = DURATION.exec(text) ?? [];
  // Rounded to the microsecond, as 1.1 × 1000 is a little more than 1100.
  const milliseconds = Number(amount) * UNIT_MS[unit as keyof typeof UNIT_MS];
  return unit ? Math.round(milliseconds * 1000) / 1000 : undefined;
}

/** With no zone it is on the reader's clock, as the times in `pretty` are. */
function momentOf(text: string, flag: string): number {
  const ago = durationOf(text);
  if (ago !== undefined) return Date.now() - ago;
  const [, date, time = '00:00'] = MOMENT.exec(text) ?? [];
  const moment = date ? Date.parse(`${date}T${time}`) : Number.NaN;
  if (Number.isNaN(moment))
    refuse(flag, 'a time ago such as 10m, or one like 2026-03-02T09:30Z', text);
  return moment;
}

function unescaped(json: string): string {
  return json.replace(/\\(?:u[\da-f]{4}|[^u])/gi, (sequence) => JSON.parse(`"${sequence}"`));
}

function refuse(flag: string, expected: string, got: string): never {
  throw new Refusal(`--${flag} takes ${expected}, not "${got}".`);
}
