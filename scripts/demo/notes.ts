import type { DemoCommit } from './history';

/** When, who, for which work (if the commit says), and what was decided. */
const DECISIONS = [
  ['DAY-26T09:40', 'Product', 'M1E1S1', 'A bill has one payer'],
  ['DAY-26T11:15', 'Product', '', 'A trip is the only kind of group'],
  ['DAY-26T15:30', 'Architecture', 'M1E1S1T1', 'Keep money in whole cents'],
  ['DAY-25T10:05', 'Architecture', '', 'Use no dependencies'],
  ['DAY-25T14:20', 'Engineering', '', "Test with Node's own runner"],
  ['DAY-24T09:50', 'Engineering', 'M1E1S1T1', 'Read amounts from text, never from floats'],
  ['DAY-23T13:10', 'Testing', 'M1E1S1T1', 'Refuse text that is no amount'],
  ['DAY-23T16:00', 'Product', 'M1E1S1', 'The payer shares the bill too'],
  ['DAY-20T09:25', 'Product', 'M1E1S1T2', 'Leave uneven shares for later'],
  ['DAY-19T10:45', 'Architecture', 'M1E1S1T2', 'Hand out spare cents one by one'],
  ['DAY-19T11:30', 'Engineering', '', 'Keep one module to a file'],
  ['DAY-19T15:05', 'Testing', 'M1E1S1T2', 'Check that shares add up to the bill'],
  ['DAY-18T14:40', 'Engineering', 'M1E1S1T1', 'Format amounts only for display'],
  ['DAY-17T13:35', 'Testing', 'M1E1S1T1', 'Cover amounts without decimals'],
  ['DAY-17T16:10', 'Product', 'M1E2S1', 'Settle once, when the trip ends'],
  ['DAY-16T09:15', 'Product', '', 'Nobody needs an account'],
  ['DAY-13T10:30', 'Product', 'M2E1S1', 'A trip settles in one currency'],
  ['DAY-13T15:20', 'Architecture', 'M2E1S1T1', 'Store the rate with the bill'],
  ['DAY-12T09:45', 'Architecture', 'M2E1S1T1', 'Keep a rate as a fraction'],
  ['DAY-12T11:10', 'Engineering', 'M2E1S1T1', 'Let the payer type the rate'],
  ['DAY-12T14:00', 'Testing', 'M2E1S1T1', 'Try a currency that has no cents'],
  ['DAY-12T16:25', 'Engineering', '', 'Name each test for what it proves'],
  ['DAY-11T10:10', 'Engineering', 'M1E1S1T2', 'Split in the order of the members'],
  ['DAY-10T11:40', 'Testing', 'M1E1S1T2', 'Try a bill smaller than the group'],
  ['DAY-10T15:15', 'Product', 'M1E2S1', 'Prefer few payments to round ones'],
  ['DAY-9T09:30', 'Architecture', 'M1E2S1T1', 'Work balances out afresh each time'],
  ['DAY-6T10:20', 'Engineering', 'M1E2S1T1', 'A positive balance is money owed to you'],
  ['DAY-6T13:45', 'Testing', 'M1E2S1T1', 'Check that balances sum to zero'],
  ['DAY-5T09:55', 'Product', 'M1E2S2', 'Link to payment apps, and move no money'],
  ['DAY-5T11:20', 'Architecture', 'M1E2S1T2', 'Pair debtors with creditors'],
  ['DAY-5T14:35', 'Engineering', 'M1E2S1T2', 'Never suggest a payment of nothing'],
  ['DAY-5T16:05', 'Engineering', '', 'Keep functions free of side effects'],
  ['DAY-4T10:50', 'Testing', 'M1E2S1T3', 'Call a group of fifty large'],
  ['DAY-3T11:25', 'Product', 'M1E2S1T2', 'List payments by who pays'],
  ['DAY-3T15:40', 'Testing', 'M1E2S1T2', 'Check that payments clear every balance'],
] as const;

/** A few weeks of small commits between the larger ones, which gives reports and the dashboard a past. */
export const NOTES: DemoCommit[] = DECISIONS.map(([when, author, work, text]) => ({
  when,
  author,
  message: work ? `${text} (${work})` : text,
  paths: [],
  addition: { file: 'docs/notes.md', text: `- ${text}.\n` },
}));
