import { chosen } from './placeholder';
import type { WorkStatus } from './work-entry';

const SPELLINGS: Readonly<Record<WorkStatus, string>> = {
  backlog: 'backlog, not started, open, new, aspirational, idea, proposed, draft, later, future',
  planned: 'planned, ready, todo, to do, next, pending, scheduled, committed, approved, refined, triaged',
  'in-progress': 'in progress, inprogress, wip, active, doing, started, ongoing, in review, review, partial',
  blocked: 'blocked, waiting, impeded',
  banked: 'banked, paused, on hold, deferred, parked, postponed',
  done: 'done, complete, completed, finished, closed, resolved, fixed, merged, implemented, verified',
  released: 'released, shipped, delivered, deployed',
  rejected: "rejected, cancelled, canceled, dropped, abandoned, won't do, won't fix, wontfix, superseded",
};
const SYMBOLS: readonly (readonly [RegExp, WorkStatus])[] = [
  [/^[✅✔✓☑]/u, 'done'],
  [/^[🚧🔄]/u, 'in-progress'],
  [/^[⛔🚫]/u, 'blocked'],
];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}]+/gu) ?? [];

const STATUS_BY_WORDS: ReadonlyMap<string, WorkStatus> = new Map(
  Object.entries(SPELLINGS).flatMap(([status, spellings]) =>
    spellings.split(',').map((words) => [wordsOf(words).join(' '), status as WorkStatus] as const),
  ),
);

/** Reads a status in any case and spelling, with or without a remark after it: `Done (3 April)`. */
export function readStatus(text: string | undefined): WorkStatus | undefined {
  const plain = text && STATUS_BY_WORDS.get(text.toLowerCase());
  if (plain) return plain;
  const written = chosen(text);
  if (written === undefined) return undefined;
  const words = wordsOf(written.slice(0, 60));
  for (let length = 3; length > 0; length--) {
    const status = STATUS_BY_WORDS.get(words.slice(0, length).join(' '));
    if (status) return status;
  }
  return SYMBOLS.find(([symbol]) => symbol.test(written))?.[1];
}

/** What follows the status word, as in `blocked: no API key` or `banked (until May)`. */
export function statusRemark(text: string | undefined): string | undefined {
  return /(?:[:(—–]| - )(.+)/
    .exec(text ?? '')?.[1]
    ?.replace(/\)$/, '')
    .trim();
}

/** `build:` and `Build` are the phase `build`. */
export function readPhase(text: string | undefined): string | undefined {
  return chosen(text)?.replace(/:$/, '').toLowerCase();
}
