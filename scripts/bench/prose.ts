const VERBS = ['Add', 'Check', 'Export', 'Import', 'Rework', 'Show', 'Store', 'Sync', 'Validate'];
const THINGS = ['invoices', 'refunds', 'tax rates', 'receipts', 'payouts', 'statements', 'reminders'];
const WAYS = ['by region', 'in batches', 'for new accounts', 'after a timeout', 'without a reload'];
const SENTENCES = [
  'The change keeps the public interface, so callers need no new release.',
  'We compared two designs and kept the one that has fewer moving parts.',
  'A failed request is tried again three times, and then goes to the review queue.',
  'Amounts are whole cents everywhere, and `formatMoney` rounds only for display.',
  'The migration ran on a copy of last week’s data in under four minutes.',
  'One question is open: whether **archived** accounts should appear in the export.',
  'The tests cover the empty case, the largest account and a lost connection.',
];

/** The same number always gives the same choice, so every machine measures the same files. */
export function pick<T>(choices: readonly T[], number: number): T {
  return choices[Math.abs(number) % choices.length] as T;
}

export function titleOf(number: number): string {
  return `${pick(VERBS, number)} ${pick(THINGS, number)} ${pick(WAYS, number)}`;
}

export function paragraph(number: number, sentences: number): string {
  return times(sentences, (index) => pick(SENTENCES, number + index * 3)).join(' ');
}

export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function table(header: readonly string[], rows: readonly (readonly (string | number)[])[]): string {
  return [header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function page(...blocks: string[]): string {
  return `${blocks.join('\n\n')}\n`;
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/** Generated work begins here, and stays in the past at every size. */
export function instant(minutes: number): string {
  return new Date(Date.UTC(2024, 0, 8, 9, minutes)).toISOString().replace('.000', '');
}
