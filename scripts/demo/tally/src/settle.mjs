/** Payments that clear every balance: the largest debtor pays the largest creditor until none is left. */
export function settle(balances) {
  const open = [...balances].map(([person, cents]) => ({ person, cents }));
  const payments = [];
  for (;;) {
    open.sort((a, b) => a.cents - b.cents);
    const [debtor, creditor] = [open[0], open.at(-1)];
    if (!debtor || debtor.cents >= 0 || creditor.cents <= 0) return payments;
    const cents = Math.min(-debtor.cents, creditor.cents);
    payments.push({ from: debtor.person, to: creditor.person, cents });
    debtor.cents += cents;
    creditor.cents -= cents;
  }
}
