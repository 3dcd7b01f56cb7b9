import { log } from 'logjam';

async function signIn(form) {
  'use server';
  log.info('signing in', { user: form.get('user') });
}

export default function Page() {
  return (
    <form action={signIn}>
      <input name="user" placeholder="User" />
      <input name="password" placeholder="Password" type="password" />
      <button type="submit">Sign in</button>
    </form>
  );
}
