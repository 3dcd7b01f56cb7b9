import { IncomingMessage, ServerResponse } from 'node:http';
import { Socket } from 'node:net';
import {
  allowOnly,
  Csv,
  createLogger,
  EventStream,
  FormUrlencoded,
  Json,
  Multipart,
  Ndjson,
  patterns,
  withLogjam,
  Xml,
} from '@logjam/core';
import { MULTIPART, shower } from '../../packages/core/src/body/show.test-helper.ts';
import { SECRET } from './documents.ts';

/** A key that only the set-ups below make secret. */
export const RULED_KEY = 'hush';
const RULE = [`$..['${RULED_KEY}','@${RULED_KEY}']`, 'redact'];

const BODIES = {
  json: ['application/json', Json],
  ndjson: ['application/x-ndjson', Ndjson],
  form: ['application/x-www-form-urlencoded', FormUrlencoded],
  multipart: [MULTIPART, Multipart],
  events: ['text/event-stream', EventStream],
  csv: ['text/csv', Csv],
  xml: ['application/xml', Xml],
  text: ['text/plain'],
};

/** Each takes another way through the readers. */
export const SETUPS = {
  defaults: {},
  rules: {
    rules: [RULE, ['$..note', 'truncate', 3], ['$..id', 'prune']],
  },
  expression: {
    rules: [RULE, ["$..[?@.a == 'b'].note", 'mask']],
  },
  allowList: { rules: allowOnly(['$.id', '$.a.id']) },
  ownSecrets: {
    redact: { keys: [RULED_KEY], values: ['a literal'], patterns: Object.values(patterns) },
  },
  personal: { redact: { keys: [RULED_KEY], personal: { key: 'a key for the fuzzer alone' } } },
  literal: { redact: { values: [SECRET] } },
};

function bodyReader([label, type], { rules, redact }) {
  const show = shower({ type, rules: type && rules, redact });
  return ({ input, contentType = label, cut, encoding }) =>
    show(contentType, input, { cut, encoding });
}

/** Gives the lines that `use` writes, and throws what the logger would only have reported. */
function loggerReader({ redact }, use) {
  let written = '';
  const failures = [];
  const write = (line) => {
    written += line;
  };
  const logger = createLogger({
    level: 'info',
    format: 'json',
    redact,
    outputs: [{ to: { write } }],
    onError: (error) => failures.push(error),
  });
  const log = use(logger);
  return ({ input }) => {
    written = '';
    log(input.toString());
    if (failures.length > 0) throw failures.splice(0)[0];
    if (written === '') throw new Error('Nothing was logged');
    for (const line of written.trimEnd().split('\n')) JSON.parse(line);
    return written;
  };
}

/** A request that ends at once needs no connection. */
const arriving = (describe) => (logger) => {
  const fields = ['uri', 'query', 'host', 'user_agent', 'referer', 'request_headers'];
  const handle = withLogjam(() => {}, { logger, request: { fields }, response: false });
  const socket = new Socket();
  const usual = { method: 'GET', url: '/', httpVersionMajor: 1, httpVersionMinor: 1 };
  return (text) => {
    const req = Object.assign(new IncomingMessage(socket), usual, describe(text));
    const res = new ServerResponse(req);
    handle(req, res);
    res.emit('close');
    socket.removeAllListeners('close');
  };
};

/** Node keeps no more than this. */
const MAX_HEADERS = 2000;

function headersIn(text) {
  const fields = text.split('\n', MAX_HEADERS).map((line) => {
    const colon = line.indexOf(': ');
    return colon < 0 ? ['user-agent', line] : [line.slice(0, colon), line.slice(colon + 2)];
  });
  // These would make the record wait for a body.
  const kept = fields.filter(([name]) => !/^(?:content-length|transfer-encoding)$/i.test(name));
  return Object.fromEntries(kept.map(([name, value]) => [name.toLowerCase(), value]));
}

function parsedOrText(text) {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

const THROUGH_THE_LOGGER = {
  url: arriving((url) => ({ url })),
  headers: arriving((text) => ({ headers: headersIn(text) })),
  message: (logger) => (text) => logger.info(text),
  fields: (logger) => (text) => logger.info('fields', { body: parsedOrText(text) }),
  error: (logger) => (text) => {
    const error = new Error(text);
    error.stack = `Error: ${text}\n    at handler (/app/main.js:1:1)`;
    logger.error(error);
  },
};

export const READERS = [...Object.keys(BODIES), ...Object.keys(THROUGH_THE_LOGGER)];

export const isBody = (reader) => reader in BODIES;

/** Rules apply to structured bodies alone. `literal` is left out, as it would cover up any leak. */
export const setupsOf = (reader) =>
  Object.keys(SETUPS).filter(
    (setup) => setup !== 'literal' && (BODIES[reader]?.[1] || !SETUPS[setup].rules),
  );

const built = new Map();

/** What logjam shows of `input`, a string or a Buffer. A body may have `cut`, `contentType` and `encoding`. */
export function read(given) {
  const { reader, setup = 'defaults' } = given;
  const key = `${reader} ${setup}`;
  if (!built.has(key)) {
    built.set(
      key,
      isBody(reader)
        ? bodyReader(BODIES[reader], SETUPS[setup])
        : loggerReader(SETUPS[setup], THROUGH_THE_LOGGER[reader]),
    );
  }
  return built.get(key)(given);
}
