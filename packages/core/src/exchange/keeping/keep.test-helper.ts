import { createLogger } from '../../index.ts';
import { ServedExchange } from '../served-exchange.ts';
import { compileSettings } from '../settings.ts';

/** Sends chunks through an exchange as its response, and gives the logged body and the bytes kept. */
export function respond(
  type,
  chunks,
  { limit = 16_384, encoding = '', isWhole = true, ...options } = {},
) {
  let line = '';
  const to = { write: (written) => (line = written) };
  const logger = createLogger({
    format: 'json',
    outputs: [{ to }],
    onError: (error) => {
      throw error;
    },
  });
  const headers = { 'content-type': type, 'content-encoding': encoding };
  const nothing = () => undefined;
  const exchange = new ServedExchange(compileSettings({ logger, bodies: { limit }, ...options }), {
    method: 'POST',
    url: '/',
    headers: {},
    host: nothing,
    protocol: nothing,
    route: nothing,
    parsedBody: nothing,
    responseHeader: (name) => headers[name] ?? '',
    responseHeaderNames: () => Object.keys(headers),
    responseHeaders: () => headers,
  });
  exchange.responseHead(200);
  for (const chunk of chunks) exchange.responseChunk(chunk);
  if (isWhole) exchange.responseEnd();
  const kept = exchange.responseBody.keeper?.kept();
  exchange.settle(isWhole ? 'finished' : 'cut');
  exchange.close();
  return { shown: JSON.parse(line).response_body, kept };
}

/** Cuts a body into chunks, whose sizes take turns. */
export function* chunksOf(body, ...sizes) {
  const bytes = Buffer.from(body);
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const end = at + sizes[turn % sizes.length];
    yield bytes.subarray(at, end);
    at = end;
  }
}
