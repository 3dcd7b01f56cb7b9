import { Budget } from '../../packages/core/src/redact/budget.ts';

/** Runs `work`, and adds up the units spent on every budget that it used. */
export function countUnits(work) {
  const { open } = Budget.prototype;
  const budgets = new Set();
  Budget.prototype.open = function watched() {
    budgets.add(this);
    open.call(this);
  };
  try {
    const result = work();
    return { result, units: [...budgets].reduce((sum, { spent }) => sum + spent, 0) };
  } finally {
    Budget.prototype.open = open;
  }
}
