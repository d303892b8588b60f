import type { ArtifactClass } from '../artifact-class';
import { inSessionFolders } from '../session/session-folder';

const FOLDERS = [
  'forge-logs/versona-track',
  'docs/requirements',
  'docs/architecture',
  'docs/adr',
  'docs/product',
  'docs/testing',
  'docs/release',
  'docs/defects',
  'agents/recipes',
];

/** Templates hold sample links, and transcripts, snapshots and imports quote text that was written elsewhere. */
const OWN_PROSE =
  /(?!(?:.*\/)?(?:inputs|imports|transcripts)\/|(?:.*[/._-])?(?:templates?\/|(?:template|transcript)[^/]*$)).*\.md/i;

/** Any other Markdown of the Forge tree. It has no contract, and is read for its links and conflict markers. */
export const forgeDocument: ArtifactClass = {
  name: 'document',
  homes: ({ paths }) => [
    ...inSessionFolders(OWN_PROSE),
    ...['forge', paths.emberLogs, paths.journal, paths.releases, ...FOLDERS].map((path) => ({
      path,
      pattern: new RegExp(`^${OWN_PROSE.source}$`, 'i'),
    })),
  ],
  read: () => undefined,
};
