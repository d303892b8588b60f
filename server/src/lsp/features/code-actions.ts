import { type CodeAction, CodeActionKind, type Range, type WorkspaceEdit } from 'vscode-languageserver';
import { VersonaError } from '../../host/errors';
import { checkCommitMessage } from '../../rules/commit/check-message';
import { createFileFix } from '../../rules/fixing/create-file';
import { plannedFixes } from '../../rules/fixing/planned-fixes';
import type { Finding, Fix } from '../../rules/rule';
import { silenceFix } from '../../rules/silence';
import { inLineEndsOf } from '../../text/edit';
import { commentCharOf } from '../../tracking/commit-message';
import { Seals } from '../../workspace/sealed';
import { isCommitMessage, isSourceControlBox, rootOfMessage } from '../commit-message-root';
import type { Feature, Services } from '../feature';
import type { OpenDocument } from '../open-document';
import { toDiagnostic } from '../publisher';
import type { Root } from '../root';
import { toTextEdits, toWorkspaceEdit } from '../workspace-edit';

/** Quick fixes for the findings on the chosen lines, of an artifact or a commit message. */
export const codeActions: Feature = {
  capabilities: { codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] } },
  register(services) {
    services.editor.connection.onCodeAction(({ textDocument: { uri }, range, context: { only } }) => {
      if (only && !only.includes(CodeActionKind.QuickFix)) return [];
      const document = services.editor.documentAt(uri);
      return document && isCommitMessage(document)
        ? inMessage(services, document, range)
        : inArtifact(services, uri, range);
    });
  },
};

async function inArtifact({ editor, index }: Services, uri: string, range: Range): Promise<CodeAction[]> {
  const located = index.locate(uri);
  if (!located) return [];
  const { root, path } = located;
  const { workspace } = root;
  const seals = new Seals(workspace);
  const actions: CodeAction[] = [];
  for (const finding of onLines(root.checker.findingsIn(path), range)) {
    const fixes = [
      ...(finding.fixes?.() ?? []),
      ...createFileFix(finding, workspace),
      ...silenceFix(finding),
    ];
    for (const { fix, draft } of await plannedFixes(workspace, fixes, seals)) {
      try {
        actions.push(toAction(root, finding, fix, toWorkspaceEdit(editor, root, draft)));
      } catch (error) {
        // A fix that this editor cannot carry out is not offered.
        if (!(error instanceof VersonaError)) throw error;
      }
    }
  }
  return actions;
}

async function inMessage({ index }: Services, document: OpenDocument, range: Range): Promise<CodeAction[]> {
  index.catchUp();
  const root = await rootOfMessage(document, index.roots.forge);
  if (!root) return [];
  const commentChar = isSourceControlBox(document) ? undefined : await commentCharOf(root.host);
  const file = document.file.withPath('COMMIT_EDITMSG');
  const { findings } = checkCommitMessage(root.workspace, file, { commentChar });
  return onLines(findings, range).flatMap((finding) =>
    (finding.fixes?.() ?? []).flatMap((fix) => {
      if (!fix.edits) return [];
      const edits = toTextEdits(file, inLineEndsOf(file, fix.edits));
      return toAction(root, finding, fix, { changes: { [document.uri]: edits } });
    }),
  );
}

function onLines(findings: readonly Finding[], { start, end }: Range): Finding[] {
  return findings.filter(({ at }) => {
    const range = at.file.range(at.span);
    return range.start.line <= end.line && start.line <= range.end.line;
  });
}

function toAction(root: Root, finding: Finding, { title, isCertain }: Fix, edit: WorkspaceEdit): CodeAction {
  const diagnostics = [toDiagnostic(root, finding)];
  return { title, kind: CodeActionKind.QuickFix, isPreferred: isCertain, diagnostics, edit };
}
