import { log } from 'logjam';
import { NextResponse } from 'next/server';

export const config = { matcher: '/gate/:path*' };

export function proxy(request) {
  const [, , kind, token] = request.nextUrl.pathname.split('/');
  const to = (pathname) => Object.assign(request.nextUrl.clone(), { pathname });
  if (kind === 'redirect') return NextResponse.redirect(to('/'));
  if (kind === 'rewrite') return NextResponse.rewrite(to(`/reset/${token}`));
  if (kind === 'throw') throw new Error('the proxy broke');
  log.info('at the gate');
}
