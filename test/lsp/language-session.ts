import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import type {
  CompletionList,
  Hover,
  InitializeParams,
  Location,
  MarkupContent,
  TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LspClient, uriOf } from '../support/lsp-client';
import { Repository } from '../support/repository';

export const CHARGE = 'forge/charge.md';
export const FIRST = 'forge-logs/versona/qa/2026-04-11-review';
export const NEXT = 'forge-logs/versona/ux/next/SESSION.md';
export const HANDOFF = `${FIRST}/outputs/handoff.json`;
export const LEDGER = 'forge-logs/versona-track/request-ledger.jsonl';
export const SPEC = 'docs/requirements/M1E1S2.md';
export const MESSAGE = '.git/COMMIT_EDITMSG';

export const PROJECT = `
  //- docs/requirements/WBS.md
  # Plan

  ## M1E1 — Accounts

  | Story ID | Story          | Status      |
  |----------|----------------|-------------|
  | M1E1S1   | Sign in        | in progress |
  | M1E1S2   | Reset password | planned     |
  //- ${SPEC}
  # M1E1S2 — Reset password

  ## Acceptance criteria

  - A link is mailed
  //- ${CHARGE}
  # Charge

  ## Active Sparks

  | # | Spark ID | Intent | Status |
  |---|----------|--------|--------|
  | 1 | M1E1S2 | Mail it | blocked |
  //- forge/versona.config.yaml
  work_units:
    links: { PAY: "https://tracker.example/browse/{id}", OPS: "command:quit?{id}" }
  //- forge/evidence/reset/README.md
  # Proof of M1E1S2
  //- ${FIRST}/SESSION.md
  ---
  session_id: 2026-04-11-review
  started_at: 2026-04-11T09:30:00Z
  work_item_refs: [M1E1S2]
  ---

  # Threat model
  //- ${FIRST}/outputs/my notes.md
  Notes
  //- ${LEDGER}
  {"ledger_entry_id":"req-1","recorded_at":"2026-04-11T09:00:00Z","work_item_refs":["M1E1S2"],"status":"open","intent_summary":"Audit the reset"}
`;

const CURSOR = '‸';

/** A server on `files`, and ways to ask it about a text in which ‸ marks the cursor. */
export async function startEditing(
  files: string | Record<string, string> = PROJECT,
  params: Partial<InitializeParams> = {},
) {
  const repository = new Repository(files).init();
  repository.commit('Mail the link (M1E1S2)');
  const client = await LspClient.start([repository.root], params);
  const uri = (path: string) => uriOf(repository.path(path));

  async function ask<T>(method: string, path: string, marked: string, more: object = {}) {
    const document = TextDocument.create(uri(path), '', 1, marked.replace(CURSOR, ''));
    const position = document.positionAt(marked.indexOf(CURSOR));
    await client.open(document.uri, document.getText());
    const result = await client.connection.sendRequest<T | null>(`textDocument/${method}`, {
      textDocument: { uri: document.uri },
      position,
      ...more,
    });
    await client.close(document.uri);
    return { result, document };
  }

  const complete = (path: string, marked: string, triggerKind = 1) =>
    ask<CompletionList>('completion', path, marked, { context: { triggerKind } });

  return {
    repository,
    client,
    uri,
    ask,
    complete,
    labels: async (path: string, marked: string, triggerKind = 1) =>
      (await complete(path, marked, triggerKind)).result?.items.map(({ label }) => label) ?? [],
    /** The text once the proposal with `label` is accepted. */
    async accept(path: string, marked: string, label: string) {
      const { result, document } = await complete(path, marked);
      const item = result?.items.find((candidate) => candidate.label === label);
      return item && TextDocument.applyEdits(document, [item.textEdit as TextEdit]);
    },
    hover: async (path: string, marked: string) =>
      ((await ask<Hover>('hover', path, marked)).result?.contents as MarkupContent | undefined)?.value,
    place: (location: Location) =>
      `${relative(repository.root, fileURLToPath(location.uri)).replaceAll('\\', '/')}:${location.range.start.line + 1}`,
  };
}
