import { field, mapped } from './readers.ts';
import { type Reader, type Schema, twoWay } from './schema.ts';

/** A field that also stays under its own name. */
const repeated = (name: string): Reader => twoWay(({ record }) => record.fields[name], name);

/** The names of pino-http's record. logjam's other fields stand beside them. */
export const PINO_HTTP: Schema = {
  extras: [],
  // The first two are among the headers.
  omits: ['host', 'user_agent', 'latency_human'],
  attributes: {
    req: {
      // An app's lines have their request's id at the top, so this record keeps it there too.
      id: repeated('id'),
      method: field('method'),
      url: field('uri'),
      query: field('query'),
      params: field('params'),
      headers: field('request_headers'),
      remoteAddress: field('remote_ip'),
      remotePort: field('remote_port'),
    },
    res: {
      statusCode: twoWay(
        (fields) => fields.take('status') ?? null,
        (status, record) => (record.status = status ?? undefined),
      ),
      headers: field('response_headers'),
    },
    err: field('error'),
    responseTime: mapped(field('latency'), (latency) => Math.round(Number(latency))),
  },
};

export const MESSAGES = {
  completed: 'request completed',
  aborted: 'request aborted',
  errored: 'request errored',
};
