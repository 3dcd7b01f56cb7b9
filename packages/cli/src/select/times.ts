import type { Consumer } from '../input/entry.ts';
import type { Options } from '../usage/options.ts';
import { Refusal } from '../usage/refusal.ts';

const DURATION = /^(\d+(?:\.\d+)?) ?(ms|s|m|h|d|w)$/;
const UNIT_MS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000, w: 604_800_000 };
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:?\d\d)?))?$/;
const TIME_OF_DAY = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;

export const AROUND_MS = 5 * UNIT_MS.m;

type TimeFlag = 'since' | 'until' | 'around';

export function durationOf(text: string): number | undefined {
  const [, amount, unit] = DURATION.exec(text) ?? [];
  // Rounded to the microsecond, as 1.1 × 1000 is a little more than 1100.
  const milliseconds = Number(amount) * UNIT_MS[unit as keyof typeof UNIT_MS];
  return unit ? Math.round(milliseconds * 1000) / 1000 : undefined;
}

/** Whether a flag gives a time with no date, for which the log must be read once beforehand. */
export function needsCalendar(options: Options): boolean {
  const flags: TimeFlag[] = ['since', 'until', 'around'];
  return flags.flatMap((flag) => options.all(flag)).some((text) => TIME_OF_DAY.test(text));
}

/** Learns in which minutes a log has records, and from that which day a bare time means. */
export class Calendar implements Consumer {
  readonly #minutes = new Set<number>();
  /** A bare `--until` is the first such time after this. */
  #since: number | undefined;

  add({ time }: { time: number }): void {
    if (time > 0) this.#minutes.add(Math.floor(time / UNIT_MS.m));
  }

  end(): void {}

  /** With no zone it is on the reader's clock, as the times in `pretty` are. */
  momentOf(text: string, flag: TimeFlag): number {
    const ago = durationOf(text);
    if (ago !== undefined) return Date.now() - ago;
    const [, date, time = '00:00'] = MOMENT.exec(text) ?? [];
    const moment = date ? Date.parse(`${date}T${time}`) : this.#ofTimeOfDay(text, flag);
    if (Number.isNaN(moment))
      throw new Refusal(
        `--${flag} takes a time ago such as 10m, or one like 10:05 or 2026-03-02T09:30Z, not "${text}".`,
      );
    if (flag === 'since') this.#since = moment;
    return moment;
  }

  #ofTimeOfDay(text: string, flag: TimeFlag): number {
    const [, hours, minutes, seconds = 0] = TIME_OF_DAY.exec(text) ?? [];
    const on = (day: number): number =>
      new Date(day).setHours(Number(hours), Number(minutes), 0, Math.round(1000 * Number(seconds)));
    if (flag === 'until' && this.#since !== undefined) {
      const sameDay = on(this.#since);
      return sameDay >= this.#since ? sameDay : on(sameDay + UNIT_MS.d);
    }
    const times = [...this.#minutes].sort((a, b) => a - b).map((minute) => minute * UNIT_MS.m);
    const [first = Date.now(), last = first] = [times[0], times.at(-1)];
    // A window around midnight also has records of the day before or after.
    const reach = flag === 'around' ? [AROUND_MS, -AROUND_MS] : [0];
    const isInLog = (moment: number, time: number): boolean =>
      flag === 'around'
        ? time + UNIT_MS.m > moment - AROUND_MS && time <= moment + AROUND_MS
        : moment >= first && moment < last + UNIT_MS.m;
    for (const time of times.reverse()) {
      const found = reach
        .map((offset) => on(time + offset))
        .find((moment) => isInLog(moment, time));
      if (found !== undefined) return found;
    }
    return on(last);
  }
}
