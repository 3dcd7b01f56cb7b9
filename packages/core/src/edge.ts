// What `logjam` and `logjam/next` are in Next.js's edge runtime. That has no output and few of Node's
// modules, so nothing is logged. Every name exists, so that code which is shared with Node builds.

import { SEVERITY } from './format/levels.ts';
import { withheld } from './redact/markers.ts';

export * from './body/body-types.ts';
export * from './errors/index.ts';

const nothing = (): undefined => undefined;
const nothingToUndo = () => nothing;
const notHere = (): string => withheld('the edge runtime cannot redact');
const refusing = (name: string) => (): never => {
  throw new Error(`logjam: ${name} needs the Node.js runtime`);
};

export const log: object = {
  ...Object.fromEntries(
    [...Object.keys(SEVERITY), 'silent', 'setBindings', 'reopen'].map((name) => [name, nothing]),
  ),
  level: 'off',
  isLevelEnabled: () => false,
  child: () => log,
  bindings: () => ({}),
  fail: (message: unknown) => (message instanceof Error ? message : new Error(String(message))),
  channel: () => Object.assign(() => {}, { enabled: false }),
  stream: () => ({ write: nothing }),
  pushScrubber: nothingToUndo,
  flush: async (done?: () => void) => done?.(),
  close: async () => {},
};

export const createLogger = (): object => log;
export const withContext = (_fields: object, run: () => unknown): unknown => run();
export const withLogjam = (handler: unknown): unknown => handler;
export const createInstrumentation = (): object => ({ register: nothing, onRequestError: nothing });
export const createRedactor = (): unknown => notHere;
export const toProblem = refusing('toProblem');
export const splitSecure = refusing('splitSecure');
export const mergeSecure = refusing('mergeSecure');
const noItems = (): unknown[] => [];
const none: unknown[] = [];
export const patterns = {};

export { escapeControls } from './support/controls.ts';
export {
  createLogger as loggerFor,
  log as noopLogger,
  noItems as allowOnly,
  none as defaultOutgoingFields,
  none as defaultRequestFields,
  none as defaultResponseFields,
  notHere as pseudonym,
  notHere as redact,
  notHere as redactLine,
  nothing as addFields,
  nothing as configure,
  nothing as noteError,
  nothing as onRequestError,
  nothing as openTelemetry,
  nothing as register,
  nothing as requestId,
  nothing as setOperation,
  nothing as setRoute,
  nothing as silenceHealthChecks,
  nothingToUndo as captureConsole,
  nothingToUndo as logOutgoing,
  nothingToUndo as logServers,
  nothingToUndo as registerFilter,
  nothingToUndo as registerFormatter,
};
