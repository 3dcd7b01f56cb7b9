// npx tsc -p examples/nest && node examples/nest/dist/main.js [fastify]
import { onExpress, onFastify } from './app.ts';

const app = await (process.argv[2] === 'fastify' ? onFastify() : onExpress());
await app.listen(process.env.PORT ?? 3000, '127.0.0.1');
