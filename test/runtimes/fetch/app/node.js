import { serve } from '@hono/node-server';

export function start(build, port) {
  serve({ fetch: build({}), port, hostname: '127.0.0.1' });
}
