import { log, NotFoundError, withLogjam } from 'logjam';
import { redirect } from 'next/navigation';

export const POST = withLogjam(
  async (request) => {
    const { how } = await request.json();
    log.info('wrapped');
    if (how === 'redirect') redirect('/');
    if (how === 'missing') throw new NotFoundError('No such thing');
    return Response.json({ how, password: 'hunter2' });
  },
  { redact: { keys: ['diagnosis'] } },
);

export const PUT = withLogjam(() => Promise.reject(new Error('it is left to Next.js')), {
  errors: { answer: 'none' },
});
