import { escapeControls } from '../../support/controls.ts';
import { isRawJson } from '../../support/json.ts';
import { type Palette, type Style, unpainted } from '../parts/palette.ts';
import { Remaining } from '../parts/remaining.ts';
import { clockTime } from '../parts/time.ts';
import { joinPairs, type Pair, safeLines } from '../parts/values.ts';
import type { LogRecord } from '../record.ts';
import { BODIES, sortDetails, wrapPairs } from './details.ts';

const SHORT_ID_LENGTH = 8;
const CLOCK_WIDTH = '00:00:00.000'.length;

/** For people: one aligned headline a record, and below it whatever does not fit there. */
export function prettyFormat(palette: Palette, maxBodyLines = 40): (record: LogRecord) => string {
  // Only a headline starts at the left edge, so no text below one can pose as a record.
  const bareMargin = `\n${' '.repeat(CLOCK_WIDTH + palette.labelWidth + 2)}${palette.paint('dim', '│')}`;
  const margin = `${bareMargin} `;
  const showPairs = (pairs: readonly Pair[]): string =>
    pairs.map(([key, value]) => palette.paint('dim', `${key}=`) + value).join(' ');

  return (record) => {
    const exchange = record.exchange?.layout ? undefined : record.exchange;
    const fields = new Remaining(record);
    const id = typeof record.fields.id === 'string' ? shortId(fields.take('id') as string) : '';
    // The id leads back to the request's record, which has the trace.
    if (id && exchange?.phase !== 'request') fields.drop('trace_id', 'span_id');
    const name = record.name ? palette.paint('cyan', `${escapeControls(record.name)}: `) : '';
    const message = safeLines(record.msg);
    let headline = exchange ? exchangeColumns(record, fields, palette) : name + message.shift();
    if (exchange?.phase.toUpperCase() === record.msg) message.pop();

    const hasBothBodies = BODIES.every((key) => record.fields[key] !== undefined);
    const ownBody = exchange && !hasBothBodies ? `${exchange.phase}_body` : undefined;
    const { pairs, blocks } = sortDetails(fields.entries(), ownBody, palette, maxBodyLines);
    const room = id ? EXCHANGE_WIDTH : EXCHANGE_WIDTH + 2 * SHORT_ID_LENGTH;
    if (pairs.length > 0 && widthOf(headline) + 2 + joinPairs(pairs).length <= room) {
      headline += (headline && '  ') + showPairs(pairs.splice(0));
    }
    if (id) {
      const gap = ' '.repeat(Math.max(EXCHANGE_WIDTH - widthOf(headline), 0) + 2);
      headline += gap + palette.paint('dim', id);
    }
    const rows = wrapPairs(pairs).map((row) =>
      exchange?.phase === 'request' ? palette.paint('dim', joinPairs(row)) : showPairs(row),
    );
    const start = `${palette.paint('dim', clockTime(record.time))} ${palette.label(record.level)}`;
    let text = `${start} ${headline}`.trimEnd();
    for (const lines of [message, rows, blocks])
      for (const line of lines) {
        const trimmed = line.trimEnd();
        text += trimmed === '' ? bareMargin : margin + trimmed;
      }
    return text;
  };
}

function widthOf(painted: string): number {
  return unpainted(painted).length;
}

/** Only a UUID or the like is sure to differ in its first characters. Other ids stay whole. */
function shortId(id: string): string {
  return /^[\da-f-]{32,}$/i.test(id) ? id.slice(0, SHORT_ID_LENGTH) : escapeControls(id);
}

const METHOD_WIDTH = 6;
const URI_WIDTH = 28;
const STATUS_WIDTH = 3;
const MEASURE_WIDTH = 8;

/** The room that the columns take, from the direction mark to the size. */
const EXCHANGE_WIDTH = 2 + METHOD_WIDTH + URI_WIDTH + STATUS_WIDTH + 2 * MEASURE_WIDTH + 4;

/** A reader has these already, from the request's record or from the URI. */
const NO_NEWS_IN_A_RESPONSE = ['remote_ip', 'host', 'user_agent', 'bytes_in', 'route'];

const MARKS = { request: '→', response: '←', outgoing: '↳' } as const;

/** The columns of an exchange's headline. It takes what it shows from `fields`. */
function exchangeColumns(record: LogRecord, fields: Remaining, palette: Palette): string {
  const take = (key: string): string | undefined => {
    const text = fields.text(key);
    return text && escapeControls(text);
  };
  const phase = record.exchange?.phase ?? 'request';
  const isResponse = phase !== 'request';
  const method = take('method') ?? '';
  const host = phase === 'outgoing' ? take('host') : undefined;
  const uri = (host ?? '') + (take('uri') ?? take('path') ?? '');
  const status = take('status') ?? (isResponse && record.fields.aborted !== undefined ? '---' : '');
  const milliseconds = take('latency');
  const latency = take('latency_human') ?? (milliseconds ? `${milliseconds}ms` : '');
  const bytes = Number(take(phase === 'response' ? 'bytes_out' : 'bytes_in'));
  if (phase === 'response') fields.drop(...NO_NEWS_IN_A_RESPONSE);
  if (phase === 'outgoing') fields.drop('protocol', 'bytes_out');
  if (isRawJson(record.fields.request_body)) fields.drop('content_type');

  const style = record.fields.failed === true ? 'yellow' : statusStyle(status);
  const target = `${method.padEnd(METHOD_WIDTH)} ${uri}`.padEnd(METHOD_WIDTH + 1 + URI_WIDTH);
  return [
    palette.paint(isResponse ? style : 'dim', MARKS[phase]),
    palette.paint('bold', method) + target.slice(method.length),
    palette.paint(['bold', style], status.padEnd(STATUS_WIDTH)),
    latency.padStart(MEASURE_WIDTH),
    palette.paint('dim', (bytes > 0 ? humanSize(bytes) : '').padStart(MEASURE_WIDTH)),
  ].join(' ');
}

function statusStyle(status: string): Extract<Style, string> {
  if (status.startsWith('2')) return 'green';
  if (status.startsWith('5')) return 'red';
  return status.startsWith('1') || status.startsWith('3') ? 'cyan' : 'yellow';
}

function humanSize(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  let size = bytes / 1000;
  for (const unit of ['kB', 'MB', 'GB']) {
    if (size < 999.95) return `${size.toFixed(1)} ${unit}`;
    size /= 1000;
  }
  return `${size.toFixed(1)} TB`;
}
