import { VersonaError } from '../../host/errors';
import { gapText } from '../../operations/trace/model';
import type { Drawing, Drawn } from '../../protocol';
import { TextFile } from '../../text/text-file';
import { answer, type Feature } from '../feature';
import type { Root } from '../root';

/** Pictures for the editor's panels. The renderer and its layout library load on first use. */
export const drawings: Feature = {
  register(services) {
    answer(services, 'versona/drawTrace', ({ root: uri, id }) => {
      services.index.catchUp();
      const root = services.index.roots.placesOf(uri)[0]?.root;
      return root
        ? orProblem(drawTrace(root, id))
        : { problem: 'This folder is no longer open in the editor.' };
    });
    answer(services, 'versona/drawDiagram', ({ uri, name, text }) =>
      orProblem(drawDiagram(uri, new TextFile(name, text))),
    );
  },
};

async function drawTrace(root: Root, id: string): Promise<Drawing> {
  const { buildTrace } = await import('../../operations/trace/build-trace');
  const { traceDiagram } = await import('../../operations/trace/trace-diagram');
  const { renderSvg } = await import('../../operations/diagram/svg');
  const trace = await buildTrace(root.workspace, { id });
  const ir = traceDiagram(trace);
  const links = trace.nodes.flatMap(({ key: node, kind, id: hash, file, line }): Drawing['links'] => {
    if (kind === 'commit') return [{ node, hash }];
    const start = line === undefined ? undefined : { line: line - 1, character: 0 };
    return file === undefined
      ? []
      : [{ node, location: { uri: root.uriOf(file), range: start && { start, end: start } } }];
  });
  const notes = trace.gate?.gaps.map((gap) => gapText(trace.id, gap));
  return { title: ir.title ?? id, svg: renderSvg({ ...ir, title: undefined }), links, notes };
}

async function drawDiagram(uri: string, file: TextFile): Promise<Drawing> {
  const { readDiagram } = await import('../../operations/diagram/read-diagram');
  const { renderSvg } = await import('../../operations/diagram/svg');
  const { ir, data } = readDiagram(file);
  const svg = renderSvg({ ...ir, title: undefined });
  const links = ir.nodes.map(({ id }, index) => ({
    node: id,
    location: { uri, range: file.range(data.get('nodes').get(index).span) },
  }));
  return { title: ir.title ?? file.path, svg, links };
}

function orProblem(drawing: Promise<Drawing>): Promise<Drawn> {
  return drawing.catch((error: unknown) => {
    if (error instanceof VersonaError) return { problem: error.message };
    throw error;
  });
}
