/** Reads an amount such as `12.5` as whole cents, so that no sum ever meets a rounding error. */
export function parseAmount(text) {
  const match = /^(\d+)(?:\.(\d{1,2}))?$/.exec(text.trim());
  if (!match) throw new RangeError(`Not an amount: ${text}`);
  const [, units, cents = ''] = match;
  return Number(units) * 100 + Number(cents.padEnd(2, '0'));
}
