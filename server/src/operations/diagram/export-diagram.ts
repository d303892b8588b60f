import type { DiagramIr } from '../../artifacts/diagram/diagram';
import { nameOf, childOf, parentOf } from '../../host/repo-path';
import { ARTIFACT_MANIFEST_FILE } from '../../artifacts/session/artifact-manifest';
import { sessionFolderOf } from '../../artifacts/session/session-folder';
import { refusal } from '../../host/errors';
import { count } from '../../text/wording';
import type { Draft } from '../../workspace/draft';
import { sessionAt } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { artifactEntry, listArtifacts, registerArtifacts } from '../session/artifact-manifest';
import { RENDERED_MARK, renderSvg } from './svg';

export interface Exported {
  readonly ir: string;
  readonly svg: string;
  readonly manifest: string;
  readonly nodes: number;
  readonly edges: number;
}

/** Draws the IR that is, or is planned to be, at `path`, and registers both files. */
export async function exportDiagram(
  workspace: Workspace,
  draft: Draft,
  { path, ir, force }: { path: string; ir: DiagramIr; force?: boolean },
): Promise<Exported> {
  const svg = `${path.replace(/(?:\.diagram)?\.json$/i, '')}.svg`;
  if (!force && draft.read(svg)?.text.includes(RENDERED_MARK) === false) throw notOurs(svg);
  draft.write(svg, renderSvg(ir));
  const entries = [
    { ...(await artifactEntry(workspace, draft, path, 'diagram_ir')), caption: ir.title },
    { ...(await artifactEntry(workspace, draft, svg, 'diagram_rendered')), caption: ir.title },
  ];
  const session = sessionAt(workspace, sessionFolderOf(path) ?? '');
  const folder = parentOf(path);
  let manifest = childOf(folder, nameOf(ARTIFACT_MANIFEST_FILE));
  if (session) manifest = registerArtifacts(workspace, draft, session, entries, { renews: true });
  else listArtifacts(workspace, draft, { path: manifest, folder }, entries, { renews: true });
  return { ir: path, svg, manifest, nodes: ir.nodes.length, edges: ir.edges?.length ?? 0 };
}

export function notOurs(path: string): Error {
  const message = `${path} exists, and Versona did not make it. Rename it, or replace it with --force.`;
  return refusal('already-exists', message, { label: 'Replace', input: { force: true } });
}

export function describeExport({ svg, manifest, nodes, edges }: Exported, isDryRun: boolean): string {
  const [draw, register] = isDryRun ? ['Would draw', 'would be'] : ['Drew', 'are'];
  return `${draw} ${svg}: ${count(nodes, 'node')}, ${count(edges, 'edge')}.\nIt and its IR ${register} registered in ${manifest}.`;
}
