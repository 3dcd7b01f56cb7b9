import { addFields, log } from 'logjam';
import { notFound, redirect } from 'next/navigation';
import { Suspense } from 'react';

async function Late() {
  await new Promise((resolve) => setTimeout(resolve, 20));
  throw new Error('the late part broke');
}

export default async function Page({ params, searchParams }) {
  const [{ token }, { how }] = await Promise.all([params, searchParams]);
  addFields({ page: 'reset' });
  log.info(`resetting ${token}`);
  if (how === 'missing') notFound();
  if (how === 'redirect') redirect('/');
  if (how === 'throw') throw new Error(`the page broke on ${token}`);
  return <Suspense fallback="Wait">{how === 'late' ? <Late /> : 'Reset'}</Suspense>;
}
