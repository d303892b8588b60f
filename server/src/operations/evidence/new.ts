import * as z from 'zod';
import { excerpt, listOf } from '../../text/wording';
import { defineCommand } from '../operation';
import { packInput, packNameFor, targetPack } from './pack';
import { workQuestion } from './questions';
import { writePack } from './write-pack';

export const newPack = defineCommand({
  input: z.object(packInput),
  positional: ['pack'],
  placeholders: { ref: 'ID' },

  questions: ({ pack, ref }, { workspace }) => [
    { ...workQuestion(workspace), isOptional: pack !== undefined },
    { key: 'pack', prompt: 'Name the pack', kind: 'text', value: ref?.[0] && packNameFor(workspace, ref[0]) },
  ],

  plan(input, context, draft) {
    const pack = targetPack(context, input);
    return { ...writePack(context.workspace, draft, pack, []), path: pack.folder, created: !pack.existing };
  },

  describe({ pack, path, covers, created, notes }, { style, isDryRun }) {
    const name = `evidence pack ${style.bold(pack)} in ${path}`;
    const work =
      covers.length > 0 ? excerpt(listOf(covers, 'and'), 300) : 'no work yet: name some with --ref';
    const headline = created
      ? `${isDryRun ? 'Would start' : 'Started'} ${name}`
      : `There is an ${name} already`;
    const next = `Next: versona evidence run ${pack} --type TYPE -- COMMAND`;
    return [
      `${headline}. It ${isDryRun ? 'would cover' : 'covers'} ${work}.`,
      ...notes,
      style.dim(next),
    ].join('\n');
  },

  reveal: ({ index }) => ({ path: index }),
});
