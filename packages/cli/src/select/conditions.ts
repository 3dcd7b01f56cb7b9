import { Levels, pathOf, SEVERITY } from '@logjam/core/command';
import { asAmount, type Entry, operationOf, waitOf } from '../input/entry.ts';
import type { Notes } from '../terminal/notes.ts';
import type { FlagName, Options } from '../usage/options.ts';
import { checked, Refusal } from '../usage/refusal.ts';
import { personIn } from './person.ts';
import { AROUND_MS, type Calendar, durationOf } from './times.ts';
import { whereConditions } from './where.ts';

/** An exchange meets a condition if any of its lines does. */
export type Condition = (entry: Entry) => boolean;

/** The ids that `pretty` shortens, and how much of one it shows. */
const [LONG_ID, SHORT_ID_LENGTH] = [/^[\da-f-]{32,}$/i, 8];

interface Known {
  readonly notes: Notes;
  readonly calendar: Calendar;
}

/** Each condition has a bit in a number. */
const MAX_CONDITIONS = 30;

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
  since(given, { calendar }) {
    const moment = calendar.momentOf(given, 'since');
    return ({ time }) => time >= moment;
  },

  until(given, { calendar }) {
    const moment = calendar.momentOf(given, 'until');
    return ({ time }) => time > 0 && time <= moment;
  },

  around(given, { calendar }) {
    const moment = calendar.momentOf(given, 'around');
    return ({ time }) => Math.abs(time - moment) <= AROUND_MS;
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
  person(value, { notes }) {
    const isIn = personIn(value, notes);
    return ({ text }) => isIn(text.includes('\\') ? unescaped(text) : text);
  },
} satisfies { [Name in FlagName]?: (value: string, known: Known) => Condition };

/** One condition for each flag that was given, and for each test of `--where`. */
export function conditionsOf(options: Options, known: Known): Condition[] {
  const conditions = Object.entries(CONDITIONS)
    .flatMap(([flag, compile]) => {
      const choices: Condition[] = options
        .all(flag as FlagName)
        .map((value) => compile(value, known));
      return choices.length > 1 ? (entry: Entry) => choices.some((one) => one(entry)) : choices;
    })
    .concat(whereConditions(options.all('where')));
  if (conditions.length > MAX_CONDITIONS)
    throw new Refusal(`takes at most ${MAX_CONDITIONS} tests.`);
  return conditions;
}

function unescaped(json: string): string {
  return json.replace(/\\(?:u[\da-f]{4}|[^u])/gi, (sequence) => JSON.parse(`"${sequence}"`));
}

function refuse(flag: string, expected: string, got: string): never {
  throw new Refusal(`--${flag} takes ${expected}, not "${got}".`);
}
