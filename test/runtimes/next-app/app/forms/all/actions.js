'use server';

import { log } from 'logjam';
import { redirect } from 'next/navigation';

export async function act(how, ...rest) {
  log.info('acting', { count: rest.length });
  if (how === 'redirect') redirect('/forms/all');
  if (how === 'throw') throw new Error('the action broke');
  return 'done';
}
