import type { Logger } from '../../logger/types.ts';
import { read } from '../../support/read.ts';
import { ask, askAtEnd } from '../ask.ts';
import type { Facts, LiveFacts, Outcome, RecordedHeads } from '../facts.ts';
import { checkLevel, optionName, type RecordPlan } from './plan.ts';

/** The level of the record that ends an exchange: the user's choice, or else the usual one. */
export function chosenLevel(
  { level, phase }: RecordPlan,
  facts: LiveFacts,
  outcome: Outcome,
  logger: Logger,
): string {
  if (typeof level !== 'function') return level ?? usualLevel(facts, outcome);
  const name = optionName(phase, 'level');
  const usual = usualLevel(facts, outcome);
  const chosen = askAtEnd(facts, name, level, outcome) ?? usual;
  return ask(facts.log, name, checkLevel, chosen, logger, name) ?? usual;
}

export function usualLevel(facts: Facts, outcome: Outcome): string {
  const { status = 0, aborted, error } = outcome;
  // A request that was refused is the client's fault, also if it left before it heard so.
  const isRefusal = (status || read(error, 'statusCode') || read(error, 'status')) === 400;
  // Whether a call that failed is an error is for the app to say.
  if (!facts.isCall && (status >= 500 || (aborted && facts.hasThrown && !isRefusal)))
    return 'error';
  return status >= 400 || hasFailed(facts, outcome) ? 'warn' : 'info';
}

function hasFailed({ heads }: Facts, { status = 0, aborted, failed }: Outcome): boolean {
  return status >= 500 || failed || (aborted && !(status > 0 && isEventStream(heads)));
}

/** Whether somebody will want the whole story of a request. */
export function isWorthKeeping(facts: Facts, outcome: Outcome): boolean {
  return facts.isSlow || hasFailed(facts, outcome);
}

/** An event stream has no end of its own: the client closes it. */
export function isEventStream(heads: RecordedHeads): boolean {
  return /^text\/event-stream\b/i.test(heads.responseHeader('content-type'));
}
