import { log, NotFoundError } from 'logjam';

// In the Pages router, as Next.js 16.5 cannot build an edge route of the App router with webpack.
export const config = { runtime: 'edge' };

export default function handler() {
  log.child({ place: 'edge' }).info('on the edge');
  const { message, status } = new NotFoundError('No such edge');
  return Response.json({ message, status });
}
