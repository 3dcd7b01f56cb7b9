import { join } from 'node:path';

export default {
  output: process.env.APP_OUTPUT,
  basePath: process.env.APP_BASE_PATH,
  // Next.js itself is installed one folder up.
  outputFileTracingRoot: join(import.meta.dirname, '..'),
  logging: false,
  rewrites: () => [
    { source: '/alias/of/:token', destination: '/reset/:token' },
    { source: '/wrap/:token', destination: '/api/wrapped/:token' },
  ],
  experimental: { cpus: 1, agentUpgrade: false },
};
