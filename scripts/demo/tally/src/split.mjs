/** Splits cents evenly. Those left over go one each to the first people, so the shares add up. */
export function splitEvenly(cents, people) {
  if (people.length === 0) throw new RangeError('A bill needs someone to pay it');
  const share = Math.floor(cents / people.length);
  const leftOver = cents % people.length;
  return new Map(people.map((person, index) => [person, share + (index < leftOver ? 1 : 0)]));
}
