import { guard, type Reporter } from '../../support/guard.ts';

/**
 * `guard` for a step that ends an exchange, and may be repeated. It gets a second try, as no later
 * event would make up for it.
 */
export function insist<Owner extends Reporter, Args extends unknown[]>(
  owner: Owner,
  step: (this: Owner, ...args: Args) => void,
  ...args: Args
): void {
  const isDone = guard(owner, () => {
    step.apply(owner, args);
    return true;
  });
  if (!isDone) guard(owner, step, ...args);
}
