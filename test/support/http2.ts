import { once } from 'node:events';
import { connect } from 'node:http2';
import { onTestFinished } from 'vitest';

/** An HTTP/2 session that lasts until the test ends. */
export function http2Client(url) {
  const session = connect(url).on('error', () => {});
  onTestFinished(() => session.destroy());

  const open = (path, headers) =>
    session.request({ ':method': 'POST', ':path': path, ...headers }).on('error', () => {});

  async function send(path, { method = 'POST', headers, body } = {}) {
    const stream = open(path, { ':method': method, ...headers }).end(body);
    const [received] = await once(stream, 'response');
    const text = Buffer.concat(await stream.toArray()).toString();
    return { status: received[':status'], headers: received, body: text };
  }
  return { open, send };
}
