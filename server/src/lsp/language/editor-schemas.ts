import { artifactManifest } from '../../artifacts/session/artifact-manifest';
import { handoff } from '../../artifacts/session/handoff';
import { routingDecision } from '../../artifacts/session/routing-decision';
import { sessionManifest } from '../../artifacts/session/session-record';
import type { Editor } from '../editor';
import type { Page } from './page';

/** The JSON files whose schemas the extension hands to VS Code, by their path in a session folder. */
export const EDITOR_SCHEMAS = [
  { artifactClass: sessionManifest, files: ['session.manifest.json'] },
  { artifactClass: handoff, files: ['outputs/handoff.json', 'handoff.json'] },
  { artifactClass: routingDecision, files: ['outputs/routing-decision.json', 'routing-decision.json'] },
  { artifactClass: artifactManifest, files: ['outputs/artifact-manifest.json', 'artifact-manifest.json'] },
];

/** Whether the editor's own JSON service offers and explains this file's keys and enum values. */
export function editorKnowsKeys(editor: Editor, page: Page): boolean {
  return (
    editor.options.reportsJsonSyntax === true &&
    page.file.path.endsWith('.json') &&
    EDITOR_SCHEMAS.some(({ artifactClass }) => artifactClass === page.artifactClass)
  );
}
