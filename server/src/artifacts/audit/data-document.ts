import type { ArtifactClass } from '../artifact-class';
import type { Settings } from '../config/settings';

export const DATA_DOCUMENT = 'data-document';

/** Diagrams, schemas, samples and raw imports serve the records, and are none themselves. */
const RECORD =
  /^(?!(?:.*[/._-])?(?:imports|raw|diagrams?|schemas?|examples?|samples?|fixtures?|templates?|manifest|openapi)[/._-])(?:.*\/)?[^/._][^/]*\.(?:csv|tsv|json)$/i;

/** Where a project's canonical records lie. */
export function recordFolders({ paths }: Settings): string[] {
  return ['docs/requirements', 'docs/adr', 'docs/defects', paths.emberLogs, paths.journal, paths.releases];
}

/** CSV and JSON among the records. Only the markdown-canonical profile has anything to say of them. */
export const dataDocument: ArtifactClass = {
  name: DATA_DOCUMENT,
  homes: (settings) =>
    settings.versona.profile === 'markdown-canonical'
      ? recordFolders(settings).map((path) => ({ path, pattern: RECORD }))
      : [],
  read: () => undefined,
};
