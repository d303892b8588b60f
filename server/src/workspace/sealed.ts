/** Text that is a record of the past, and that no fix or rename may rewrite. */
import { ledgerLines } from '../artifacts/ledger/ledger';
import { listedArtifacts } from '../artifacts/session/artifact-manifest';
import { isJsonLines } from '../text/json';
import type { Draft } from './draft';
import { keeperOf } from './neighbours';
import { resolvePath } from './paths';
import type { Workspace } from './workspace';

export type Seal = 'ledger' | 'hashed evidence' | `kept by ${string}`;

export function sealOn(workspace: Workspace, path: string): Seal | undefined {
  const tool = keeperOf(workspace, path);
  if (tool) return `kept by ${tool}`;
  if (isJsonLines(path) && workspace.classOf(path)) return 'ledger';
  return workspace.derive(hashedPaths).has(path) ? 'hashed evidence' : undefined;
}

function hashedPaths(workspace: Workspace): Set<string> {
  const hashed = workspace.facts.all(listedArtifacts).filter(({ sha256 }) => sha256 !== undefined);
  return new Set(hashed.flatMap((artifact) => resolvePath(workspace, artifact).path ?? []));
}

/** Judges drafts against one state of the repository, asking git once for each ledger. */
export class Seals {
  private readonly committed = new Map<string, Promise<readonly string[]>>();

  constructor(private readonly workspace: Workspace) {}

  /** A ledger line may be mended until it is committed. */
  async allow(draft: Draft): Promise<boolean> {
    const hashed = this.workspace.derive(hashedPaths);
    for (const [path, change] of draft.changes) {
      if (hashed.has(path)) return false;
      if (change.kind === 'append' || !sealOn(this.workspace, path)) continue;
      const kept = linesOf(draft.read(path)?.text ?? '');
      const committed = this.committed.get(path) ?? this.committedLines(path);
      this.committed.set(path, committed);
      if ((await committed).some((line) => !kept.has(line))) return false;
    }
    return true;
  }

  /** Where git cannot be asked, every record counts as committed. */
  private async committedLines(path: string): Promise<string[]> {
    const records = (this.workspace.facts.ofFile(path)?.of(ledgerLines) ?? []).map(({ text }) => text);
    const git = await this.workspace.host.git();
    if (!git) return records;
    const text = await git
      .run(['cat-file', 'blob', `HEAD:./${path}`], { allowedStatuses: [128] })
      .catch(() => undefined);
    if (text === undefined || text.includes('\0')) return records;
    const inHead = linesOf(text);
    return records.filter((line) => inHead.has(line));
  }
}

function linesOf(text: string): Set<string> {
  return new Set(text.split(/[\r\n]/).map((line) => line.trim()));
}
