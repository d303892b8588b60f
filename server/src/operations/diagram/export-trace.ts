import * as z from 'zod';
import { renderJson } from '../../text/render-data';
import { defineCommand } from '../operation';
import { findSession } from '../session/find-session';
import { buildTrace } from '../trace/build-trace';
import { traceDiagram } from '../trace/trace-diagram';
import { traceInput, traceQuestions } from '../trace/trace-input';
import { describeExport, exportDiagram, notOurs } from './export-diagram';

const FOLDER = 'docs/architecture/diagrams';
const GENERATOR = 'versona diagram trace';

export const exportTrace = defineCommand({
  input: traceInput.extend({
    session: z.string().optional().describe(`The session to keep it in, in place of ${FOLDER}.`),
    force: z.boolean().optional().describe('Replace files that Versona did not make.'),
  }),
  positional: ['id'],
  placeholders: { limit: 'N' },
  questions: traceQuestions,
  prepare: (input, context) => buildTrace(context.workspace, input, context),
  plan({ session, force }, context, draft, trace) {
    const folder = session === undefined ? FOLDER : `${findSession(context, session).folder}/diagrams`;
    const path = `${folder}/trace-${trace.id.replace(/[^\p{L}\p{N}._-]+/gu, '-')}.diagram.json`;
    if (!force && draft.read(path)?.text.includes(GENERATOR) === false) throw notOurs(path);
    const ir = traceDiagram(trace);
    draft.write(path, renderJson({ generator: GENERATOR, ...ir }));
    return exportDiagram(context.workspace, draft, { path, ir, force });
  },
  describe: (result, { isDryRun }) => describeExport(result, isDryRun),
  reveal: ({ svg }) => ({ path: svg }),
});
