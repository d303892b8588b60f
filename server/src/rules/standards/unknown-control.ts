import { controlReferences } from '../../artifacts/references';
import { controlRecords, REGISTRY_PATH } from '../../artifacts/standards/registry';
import { Spellings } from '../../text/nearest';
import type { Workspace } from '../../workspace/workspace';
import { on, type Rule } from '../rule';
import { unknownId } from '../session/unknown-id';

export const unknownControl: Rule = {
  code: 'unknown-control',
  severity: 'warning',
  explanation: `
The standards registry has no control with this id, so a waiver for it excuses nothing. Correct the id, or add the
control to \`${REGISTRY_PATH}\`. Nothing is said in a repository without a registry.`,
  checks: [
    on(controlReferences, (reference, workspace) =>
      workspace.facts.has(controlRecords, reference.target)
        ? undefined
        : unknownId(
            reference,
            'control',
            workspace.derive(controlIds),
            'add the control to the standards registry',
          ),
    ),
  ],
};

function controlIds(workspace: Workspace): Spellings {
  return new Spellings(workspace.facts.keys(controlRecords));
}
