import type { Palette, Style } from '@logjam/core/command';
import { counted, grouped, type Notes } from '../terminal/notes.ts';
import type { Output } from '../terminal/output.ts';
import { durationText } from './tables.ts';
import type { Series, Timeline } from './timeline.ts';

/** A full block would touch the line above. */
const BARS = '▁▂▃▄▅▆▇';
const [NOTHING, ZERO] = [' ', '·'];
const LABEL_WIDTH = 'requests '.length;
const SHORTEST_PEAK = ' peak 1/1s'.length;
const [LEAST_PERIODS, MOST_PERIODS] = [6, 100];
const LEAST_SAMPLES = 20;
const UNITS = { d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000 };

interface Line {
  readonly label: string;
  readonly style: Style;
  readonly values: readonly number[];
  readonly peak: string;
}

/** Draws the count, the failures and p95 over time, unless there is too little data or room. */
export function drawChart(timeline: Timeline, noun: string, output: Output, notes: Notes): void {
  if (timeline.count < LEAST_SAMPLES) return;
  const { columns, palette } = output;
  const room = columns - LABEL_WIDTH;
  const widest = Math.min(room - SHORTEST_PEAK, MOST_PERIODS, Math.floor(timeline.count / 2));
  // How wide the peaks are is known only once the periods are.
  for (let most = widest; most >= LEAST_PERIODS; most--) {
    const series = timeline.series(most);
    const { periods, strays } = series;
    if (periods.length < LEAST_PERIODS) return;
    const lines = linesOf(series, noun);
    if (lines.some(({ peak }) => periods.length + peak.length > room)) continue;
    const axis = axisOf(series, columns);
    if (axis.length > columns) return;
    for (const line of lines) output.line(sparkline(line, series, palette));
    output.line(`${palette.paint('dim', axis)}\n`);
    if (strays > 0)
      notes.say(`the chart leaves out ${counted(strays, noun)} far in time from the others.`);
    return;
  }
}

function linesOf({ periods, length }: Series, noun: string): Line[] {
  const [name, unit] = Object.entries(UNITS).find(([, one]) => length % one === 0) ?? ['ms', 1];
  const rate = (count: number): string => `${grouped(count)}/${length / unit}${name}`;
  const line = (label: string, style: Style, values: number[], text: typeof rate): Line => {
    const peak = Math.max(...values);
    return { label, style, values, peak: peak > 0 ? ` peak ${text(peak)}` : ' none' };
  };
  const counts = periods.map(({ count }) => count);
  const failures = periods.map((period) => period.failures);
  const latencies = periods.map((period) => period.latencies.percentile(95) ?? 0);
  return [
    line(`${noun}s`, 'blue', counts, rate),
    line('failures', 'red', failures, rate),
    line('p95', 'yellow', latencies, durationText),
  ];
}

function sparkline({ label, style, values, peak }: Line, series: Series, palette: Palette): string {
  const most = Math.max(...values);
  const bars = values.map((value, place) => {
    if (value === 0) return series.periods[place]?.count ? ZERO : NOTHING;
    return BARS[Math.max(Math.round((BARS.length * value) / most), 1) - 1];
  });
  const painted = bars
    .join('')
    .replace(/·+|[^· ]+/g, (run) => palette.paint(run[0] === ZERO ? 'dim' : style, run));
  return label.padEnd(LABEL_WIDTH) + painted + palette.paint('dim', peak);
}

/** The times stand under the ends of the bars, and reach past them where those are too close. */
function axisOf({ periods, length, start, end }: Series, columns: number): string {
  const hasSeconds = end - start < 60 * UNITS.m && length < UNITS.m;
  const [[day, from], [lastDay, time]] = [clockOf(start, hasSeconds), clockOf(end, hasSeconds)];
  const to = lastDay === day ? time : `${lastDay} ${time}`;
  const axis = `${day} ${from} `.padEnd(periods.length - to.length) + to;
  return axis.padStart(Math.min(LABEL_WIDTH + axis.length, columns));
}

/** On the reader's clock, as the times in `pretty` are. */
function clockOf(time: number, hasSeconds: boolean): [day: string, time: string] {
  const date = new Date(time);
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()];
  const padded = day.map((part) => `${part}`.padStart(2, '0'));
  return [padded.join('-'), date.toTimeString().slice(0, hasSeconds ? 8 : 5)];
}
