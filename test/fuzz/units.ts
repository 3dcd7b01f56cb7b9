import { Budget } from '../../packages/core/src/redact/budget.ts';

/** Runs `work`, and adds up the units spent on every budget that it used. */
export function countUnits(work) {
  const { charge } = Budget.prototype;
  const budgets = new Set();
  Budget.prototype.charge = function watched(step, count) {
    budgets.add(this);
    charge.call(this, step, count);
  };
  try {
    const result = work();
    return { result, units: [...budgets].reduce((sum, { spent }) => sum + spent, 0) };
  } finally {
    Budget.prototype.charge = charge;
  }
}
