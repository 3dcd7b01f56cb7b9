import { log } from 'logjam';

export async function GET(_request, { params }) {
  const { token } = await params;
  log.info(`opening ${token.join('/')}`);
  return Response.json({ opened: token.join('/'), last: token.at(-1) });
}
