import { splitEvenly } from './split.mjs';

/** What each person is owed, in cents. A debt is negative. */
export function balances(bills) {
  const totals = new Map();
  const add = (person, cents) => totals.set(person, (totals.get(person) ?? 0) + cents);
  for (const { payer, cents, people } of bills) {
    add(payer, cents);
    for (const [person, share] of splitEvenly(cents, people)) add(person, -share);
  }
  return totals;
}
