import { requestEntries } from '../../artifacts/ledger/request-ledger';
import { type Reference, requestReferences } from '../../artifacts/references';
import { Spellings } from '../../text/nearest';
import type { Workspace } from '../../workspace/workspace';
import { type Fault, on, type Rule } from '../rule';
import { unknownId } from './unknown-id';

export const unknownRequest: Rule = {
  code: 'unknown-request',
  severity: 'warning',
  explanation: `
No line of the request ledger, or of its monthly shards, has this \`ledger_entry_id\`. Correct the id, or record the
request. Nothing is raised until the ledger has its first request. In the graph ledger it is an info.`,
  checks: [on(requestReferences, check)],
};

function check(reference: Reference, workspace: Workspace): Fault | undefined {
  if (workspace.facts.has(requestEntries, reference.target)) return undefined;
  return unknownId(reference, 'request', workspace.derive(requestIds), 'record the request in the ledger');
}

function requestIds(workspace: Workspace): Spellings {
  return new Spellings(workspace.facts.keys(requestEntries));
}
