/** Which files and work items other tools keep. Versona reads them and never writes to them. */
import { filing } from '../artifacts/fact';
import type { Tool } from '../artifacts/neighbours/tools';
import { workEntries } from '../artifacts/plan/work-entry';
import { workKey } from '../artifacts/references';
import { refusal } from '../host/errors';
import type { Workspace } from './workspace';

/** Undefined for an unrelated file that only has such a name. */
export function keeperOf(workspace: Workspace, path: string): Tool | undefined {
  const keeper = workspace.classOf(path)?.keeper;
  return keeper && workspace.facts.ofFile(path) ? keeper.tool : undefined;
}

/** `subject` is the file, or an item in it. */
export function assertOurs(workspace: Workspace, path: string, subject = path): void {
  const tool = keeperOf(workspace, path);
  if (tool)
    throw refusal(
      'read-only',
      `${subject} is kept by ${tool}, and Versona only reads it. Change it with ${tool}.`,
    );
}

const distinctIds = filing(workEntries, ({ id, origin, isLabel }) =>
  origin === 'neighbour' && !isLabel && isDistinct(id) ? [id] : [],
);

/** Whether a word is a neighbour's id that is no ordinary word or number: `proj-a1b.1`, `auth/setup`. */
export function isDistinctId({ facts }: Workspace, word: string): boolean {
  const entries = isDistinct(word) ? facts.get(workEntries, workKey(word)) : [];
  return entries.some(({ origin, isLabel }) => origin === 'neighbour' && !isLabel);
}

export function distinctIdsOf({ facts }: Workspace): readonly string[] {
  return facts.keys(distinctIds);
}

function isDistinct(word: string): boolean {
  return /\p{L}.*[-/]|[-/].*\p{L}/u.test(word.slice(0, 80));
}
