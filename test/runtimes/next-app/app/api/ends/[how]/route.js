import { notFound, redirect } from 'next/navigation';

export async function GET(_request, { params }) {
  const { how } = await params;
  if (how === 'redirect') redirect('/');
  if (how === 'missing') notFound();
  throw new Error('the handler broke: password=hunter2');
}
