import { BodyFilter } from '../body/filtering.ts';
import { mimeOf } from '../body/mime.ts';
import { Plan } from '../body/plan.ts';
import type { Redaction } from '../redact/redaction.ts';
import type { Secrets } from '../redact/secrets.ts';
import { memoize } from '../support/memoize.ts';

/** What `registerFilter` says is about bodies, and a line or an app's object is not one. */
const NO_REGISTRATIONS = { formatters: [], filters: [] };
/** Only registered functions look at this, so its values do not matter. */
const INFO = {
  mime: 'text/plain',
  contentType: 'text/plain',
  direction: 'request',
  size: 0,
  truncated: false,
} as const;

const planners = new WeakMap<Secrets, (contentType: string) => Plan>();

export function plannerFor(secrets: Secrets): (contentType: string) => Plan {
  let planner = planners.get(secrets);
  if (!planner) {
    planner = memoize((contentType) => new Plan(mimeOf(contentType), NO_REGISTRATIONS, secrets));
    planners.set(secrets, planner);
  }
  return planner;
}

/** The readers of bodies, for a document that is in a line or in a string. */
export function filteringFor(redaction: Redaction): BodyFilter {
  return new BodyFilter(plannerFor(redaction.secrets), INFO, redaction);
}
