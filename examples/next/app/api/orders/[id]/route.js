import { log } from 'logjam';

export async function GET(_request, { params }) {
  const { id } = await params;
  log.info('looking up an order');
  return Response.json({ id, token: 'tok_4eC39HqLyjWD' });
}
