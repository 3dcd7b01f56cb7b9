// A job worker that chooses between another attempt and failure. No HTTP is involved.
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DomainError,
  FinalError,
  findCause,
  isTransient,
  log,
  RateLimitError,
  raise,
  rethrowAs,
} from '@logjam/core';

const MAX_ATTEMPTS = 3;

/** Stands in for a mail service that turns away its first call. */
class Mailer {
  #calls = 0;

  async send({ to }) {
    if (++this.#calls === 1) raise(this, RateLimitError, { to }, { retryAfter: 0.1 });
  }
}

const mailer = new Mailer();

async function perform(job) {
  const mail = rethrowAs(FinalError, 'The job is not JSON', () => JSON.parse(job.payload), {
    only: [SyntaxError],
  });
  await mailer.send(mail);
}

async function work(job) {
  for (let attempt = 1; ; attempt++) {
    const jobLog = log.child({ job: job.id, attempt });
    try {
      await perform(job);
      return jobLog.info('done');
    } catch (error) {
      if (!isTransient(error) || attempt === MAX_ATTEMPTS) return jobLog.error('failed', error);
      jobLog.warn('will retry', error);
      await sleep(1000 * (findCause(error, DomainError)?.retryAfter ?? 2 ** attempt));
    }
  }
}

// Rate limited, so it is tried again.
await work({ id: 1, payload: '{"to":"ann@example.com"}' });
// Broken for good, so it fails at once. The parse error is logged without the text it quotes.
await work({ id: 2, payload: '{"password": hunter2}' });
