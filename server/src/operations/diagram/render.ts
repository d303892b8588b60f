import * as z from 'zod';
import { diagrams } from '../../artifacts/diagram/diagram';
import { refusal } from '../../host/errors';
import { filledText } from '../inputs';
import { existingPath } from '../named-path';
import { defineCommand } from '../operation';
import { describeExport, exportDiagram } from './export-diagram';
import { readDiagram } from './read-diagram';

export const renderDiagram = defineCommand({
  input: z.object({
    file: filledText.describe('The diagram IR, such as docs/architecture/diagrams/flow.diagram.json.'),
    force: z.boolean().optional().describe('Replace an SVG that Versona did not make.'),
  }),
  positional: ['file'],
  questions: (_input, { workspace }) => [
    {
      key: 'file',
      prompt: 'Which diagram?',
      kind: 'one',
      allowsOther: true,
      choices: workspace.facts
        .all(diagrams)
        .map(({ at, ir }) => ({ value: at.file.path, description: ir.title })),
    },
  ],
  plan({ file, force }, context, draft) {
    const path = existingPath(context, file);
    const source = context.workspace.host.stat(path)?.kind === 'file' ? draft.read(path) : undefined;
    if (!source) throw refusal('unsupported-diagram', `${path} is a folder. Name a .diagram.json file.`);
    return exportDiagram(context.workspace, draft, { path, ir: readDiagram(source).ir, force });
  },
  describe: (result, { isDryRun }) => describeExport(result, isDryRun),
  reveal: ({ svg }) => ({ path: svg }),
});
