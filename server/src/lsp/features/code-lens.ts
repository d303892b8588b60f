import type { CodeLens, Position } from 'vscode-languageserver';
import { charge } from '../../artifacts/plan/charge';
import { count } from '../../text/wording';
import { commitsForWork } from '../../tracking/history';
import { describeCompletion } from '../../workspace/completion';
import { packsForWork } from '../../workspace/evidence';
import { childSessions, sessionAt, sessionsForWork } from '../../workspace/sessions';
import { type ForgeSymbol, kindsNamed, statedIn } from '../../workspace/symbols';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import type { Feature } from '../feature';
import { type Page, pageAt } from '../language/page';
import { joined } from '../views/item';
import { findReferences } from './references';

/** Takes a URI and a position, and gives the references to what stands there. */
const SHOW_REFERENCES = 'versona.lens.references';

interface LensData extends ForgeSymbol {
  readonly uri: string;
}

/** Lenses are only placed at first. The editor asks for the words of those on screen. */
export const codeLens: Feature = {
  capabilities: {
    codeLensProvider: { resolveProvider: true },
    executeCommandProvider: { commands: [SHOW_REFERENCES] },
  },
  register(services) {
    const { editor, index } = services;
    const { connection } = editor;
    connection.onCodeLens(async ({ textDocument: { uri } }) => {
      const page = await pageAt(services, uri);
      return page ? lensesOn(page, uri) : null;
    });
    connection.onCodeLensResolve(async (lens) => {
      const { uri, kind, key } = lens.data as LensData;
      const workspace = (await pageAt(services, uri))?.root.workspace;
      const summary = kind === 'work' ? workSummary : sessionSummary;
      const title = (workspace && (await summary(workspace, key))) ?? '';
      return { ...lens, command: { title, command: SHOW_REFERENCES, arguments: [uri, lens.range.start] } };
    });
    connection.onExecuteCommand(({ command, arguments: given = [] }) => {
      const [uri, position] = given as [string?, Position?];
      if (command !== SHOW_REFERENCES || !uri || !position) return null;
      return findReferences(services, {
        textDocument: { uri },
        position,
        context: { includeDeclaration: true },
      });
    });
    index.onSettled(() => {
      const canRefresh = editor.capabilities.workspace?.codeLens?.refreshSupport === true;
      if (canRefresh && index.roots.forge.some((root) => root.hasNews))
        editor.inBackground(connection.sendRequest('workspace/codeLens/refresh'));
    });
  },
};

function lensesOn({ root, file, artifactClass }: Page, uri: string): CodeLens[] {
  return statedIn(root.workspace, file, kindsNamed('work', 'session'))
    .filter(({ role }) => role === 'declaration' || (artifactClass === charge && role === 'reference'))
    .map(({ kind, key, at }) => ({
      range: file.range(at.span),
      data: { uri, kind, key } satisfies LensData,
    }));
}

async function workSummary(workspace: Workspace, key: string): Promise<string> {
  const commits = await commitsForWork(workspace, key).catch(() => []);
  const status = workItem(workspace, key)?.status;
  const completion = describeCompletion(workspace, key);
  return joined(
    // A parent is seldom given a status, and its children say more than the default.
    (status !== 'backlog' || completion === undefined) && status,
    completion,
    counted(sessionsForWork(workspace, key), 'session'),
    counted(packsForWork(workspace, key), 'evidence pack'),
    counted(commits, 'commit'),
  );
}

function sessionSummary(workspace: Workspace, folder: string): string | undefined {
  const session = sessionAt(workspace, folder);
  return (
    session &&
    joined(
      session.state,
      session.handoff?.recommendation,
      counted(session.handoff?.concerns ?? [], 'open concern'),
      counted(childSessions(workspace, session), 'later session'),
    )
  );
}

function counted({ length }: readonly unknown[], noun: string): string | undefined {
  return length > 0 ? count(length, noun) : undefined;
}
