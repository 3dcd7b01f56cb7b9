import { addFields, log } from 'logjam';

export async function POST(request) {
  const { user, password } = await request.json();
  addFields({ user });
  log.info(`checking ${password}`);
  return Response.json({ user, token: 'made-by-the-app' });
}
