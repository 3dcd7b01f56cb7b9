import { selectFormat } from '../formats/select.ts';
import { type Levels, SEVERITY } from '../levels.ts';
import type { LogRecord } from '../record.ts';
import { onRejection, type Report } from '../report.ts';
import type { LoggerOptions } from '../types.ts';
import { type Destination, type OutputOptions, openDestination } from './output.ts';

export interface Opened {
  readonly options: OutputOptions;
  readonly destination: Destination;
}

/** The way from a record to one output. */
export interface Route {
  /** The least that it takes. */
  readonly severity: number;
  readonly extras: readonly string[];
  readonly isAccessLog: boolean;
  write(record: LogRecord, severity: number): void;
  flush(): Promise<void> | undefined;
}

export function planRoutes(
  outputs: readonly Opened[],
  logger: LoggerOptions,
  levels: Levels,
  report: Report,
): Route[] {
  const routes = outputs.map((output) => routeTo(output, logger, levels, report));
  if (routes.length === 0 || routes.some((route) => !route.isAccessLog)) return routes;

  // An access log has no place for the app's own lines or for a stack, and they must not vanish.
  const names = outputs.map(({ options }) => options.to);
  const to = names.includes('stderr') && !names.includes('stdout') ? 'stdout' : 'stderr';
  const destination = openDestination(to, to, report);
  const spare = routeTo(
    { options: { to }, destination },
    { ...logger, format: undefined },
    levels,
    report,
  );
  const write: Route['write'] = (record, severity) => {
    const isFailure = severity >= SEVERITY.error && record.fields.error !== undefined;
    if (record.exchange === undefined || isFailure) spare.write(record, severity);
  };
  return [...routes, { ...spare, write, severity: Math.min(...routes.map((r) => r.severity)) }];
}

function routeTo(
  { options, destination }: Opened,
  logger: LoggerOptions,
  levels: Levels,
  report: Report,
): Route {
  const { level } = options;
  const severity =
    level === undefined ? Number.NEGATIVE_INFINITY : levels.threshold(level, 'outputs').severity;
  if ('records' in destination) {
    const { write, flush = () => undefined, extras = [] } = destination.records;
    return { severity, extras, isAccessLog: false, write, flush };
  }
  const { sink, medium } = destination;
  const {
    format,
    extras = [],
    isAccessLog = false,
  } = selectFormat(options, logger, medium, levels);
  const write = (record: LogRecord): void => {
    if (isAccessLog && record.exchange?.phase !== 'response') return;
    const text = format(record);
    if (typeof text === 'string') sink.write(`${text}\n`, report);
    else if (text !== undefined) {
      onRejection(text, () => {});
      throw new TypeError('a format must return a string, or undefined');
    }
  };
  return { severity, extras, isAccessLog, write, flush: () => sink.flush() };
}
