import type { Settings } from '../../artifacts/config/settings';
import { ADR_FOLDERS } from '../../artifacts/decisions/adr';
import { EVENT_FOLDER } from '../../artifacts/events/event-log';
import { TIME_FOLDERS } from '../../artifacts/events/time-log';
import { IMPORT_PATHS } from '../../artifacts/imports/terms';
import { LEDGER_ROOT } from '../../artifacts/ledger/ledger';
import { isWithin, nameOf, toRepoPath } from '../../host/repo-path';

/** Recipes and agents' rules are not among them: a bundle carries records, and nothing that runs. */
const STANDARD_PLACES: readonly string[] = [
  'forge',
  'forge-logs',
  'ember-logs',
  'docs/ROADMAP.md',
  ...['requirements', 'defects', 'architecture', 'product', 'testing', 'release'].map(
    (name) => `docs/${name}`,
  ),
  ...ADR_FOLDERS,
  ...TIME_FOLDERS,
  IMPORT_PATHS.records,
  IMPORT_PATHS.ledger,
  IMPORT_PATHS.schemaNotes,
];

/** Also as Windows spells them: with a trailing dot or space, a stream's name, or a short name. */
const NEVER = /(?:^|\/)(?:\.git|git~\d|node_modules)[. ]*(?:[/:]|$)|\p{Cc}/iu;

/** The files and folders under which the Forge tree lies. */
export function forgePlaces({ paths }: Settings): string[] {
  return [...STANDARD_PLACES, ...Object.values(paths)];
}

/**
 * A bundle brings its own configuration, which could name any folder as the journal's. So a configured
 * place admits only Markdown, and none that is hidden or that agents take for their instructions.
 */
export function isInForgeTree(path: string, { paths }: Settings): boolean {
  if (toRepoPath(path) !== path || NEVER.test(path)) return false;
  if (STANDARD_PLACES.some((place) => isWithin(path, place))) return true;
  if (!/\.md$/i.test(path) || /(?:^|\/)\./.test(path) || /^(?:agents|claude|gemini)\b/i.test(nameOf(path)))
    return false;
  return Object.values(paths).some((place) => isWithin(path, place));
}

/** Whether a file only ever gains lines. */
export function isLedger(path: string): boolean {
  return (
    /\.jsonl$/i.test(path) &&
    [LEDGER_ROOT, EVENT_FOLDER, ...TIME_FOLDERS].some((folder) => isWithin(path, folder))
  );
}
