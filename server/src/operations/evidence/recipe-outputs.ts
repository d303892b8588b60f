import nodePath from 'node:path';
import type { Recipe } from '../../artifacts/agents/recipe';
import type { FinishedRun } from '../../host/host';
import { hashNamedFile } from '../../host/named-paths';
import type { Draft } from '../../workspace/draft';
import type { Session } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { type ArtifactEntry, registerArtifacts } from '../session/artifact-manifest';
import { timeInName } from './record-run';

const RUN_LOG = 'run.log';

export interface RecipeOutput {
  /** Its path from the recipe's output folder. */
  readonly name: string;
  readonly source: string;
  readonly sha256: string;
}

export function outputStamps(
  workspace: Workspace,
  { outputFolder }: Recipe,
): Map<string, string | undefined> {
  workspace.update([outputFolder]);
  return new Map(
    workspace.disk.filesUnder(outputFolder).map((path) => [path, workspace.host.stat(path)?.stamp]),
  );
}

/** What the run wrote, without hidden files and what earlier runs left. */
export async function outputsSince(
  workspace: Workspace,
  recipe: Recipe,
  before: ReadonlyMap<string, string | undefined>,
): Promise<RecipeOutput[]> {
  const outputs: RecipeOutput[] = [];
  for (const [path, stamp] of outputStamps(workspace, recipe)) {
    const name = path.slice(recipe.outputFolder.length + 1);
    if (stamp === before.get(path) || /(?:^|\/)(?:\.|node_modules\/)/.test(name)) continue;
    const source = nodePath.join(workspace.host.root, path);
    outputs.push({ name, source, sha256: await hashNamedFile(source) });
  }
  return outputs;
}

/** What it printed is its run.log, unless it wrote one itself. */
export function printedOutput(outputs: readonly RecipeOutput[], log: FinishedRun['log']): RecipeOutput {
  let name = RUN_LOG;
  while (outputs.some((output) => output.name === name)) name = `printed-${name}`;
  return { name, ...log };
}

/** Registers copies: the next run overwrites the recipe's own folder, which would break this session's hashes. */
export function keepInSession(
  workspace: Workspace,
  draft: Draft,
  session: Session,
  recipe: Recipe,
  outputs: readonly RecipeOutput[],
  caption: string,
): { manifest: string; artifacts: string[] } {
  const stem = `${session.folder}/outputs/recipes/${recipe.name}/${timeInName(workspace)}`;
  let folder = stem;
  for (let serial = 2; draft.exists(folder); serial++) folder = `${stem}-${serial}`;
  const entries = outputs.map(({ name, source, sha256 }): ArtifactEntry => {
    const path = `${folder}/${name}`;
    draft.copy(path, source);
    return name.endsWith(RUN_LOG)
      ? { path, artifact_kind: 'recipe_log', sha256, caption }
      : { path, artifact_kind: 'evidence', sha256 };
  });
  return {
    manifest: registerArtifacts(workspace, draft, session, entries),
    artifacts: entries.map(({ path }) => path),
  };
}
