import * as z from 'zod';
import { limits } from '../../text/limits';
import { count } from '../../text/wording';
import { filledText } from '../inputs';
import { defineCommand } from '../operation';
import { isLedger } from './forge-tree';
import { mergeLedger } from './merge-ledger';
import { unpack, type UnpackedFile } from './unpack';

type Fate = 'created' | 'replaced' | 'merged' | 'skipped' | 'unchanged';

export const importBundle = defineCommand({
  input: z.object({
    file: filledText.describe('The bundle to restore.'),
    force: z.boolean().optional().describe('Replace files that differ. Ledgers still only gain lines.'),
  }),
  positional: ['file'],
  placeholders: { file: 'FILE' },
  worksAnywhere: true,
  questions: () => [{ key: 'file', prompt: 'Which bundle? Type its path', kind: 'text' }],

  prepare: (input, context) => unpack(input.file, context),
  release: ({ scratch }) => scratch.remove(),

  async plan({ force }, { workspace }, draft, { scratch, files }) {
    const { host } = workspace;
    const outcome: Record<Fate, string[]> = {
      created: [],
      replaced: [],
      merged: [],
      skipped: [],
      unchanged: [],
    };
    const fateOf = async ({ path, size, sha256, source }: UnpackedFile): Promise<Fate> => {
      const exists = draft.exists(path);
      if (exists && (await host.hashFile(path)) === sha256) return 'unchanged';
      if (!isLedger(path)) return exists ? (force ? 'replaced' : 'skipped') : 'created';
      if (size > limits.recordFileBytes) return exists ? 'skipped' : 'created';
      const merged = mergeLedger(workspace, draft, path, scratch.read(source));
      return merged === 'whole' ? 'created' : merged;
    };
    for (const file of files) {
      const fate = await fateOf(file);
      if (fate === 'created' || fate === 'replaced')
        draft.copy(file.path, file.source, { isTemporary: true });
      outcome[fate].push(file.path);
    }
    return { ...outcome, unchanged: outcome.unchanged.length };
  },

  describe({ created, replaced, merged, skipped, unchanged }, { style, isDryRun }) {
    const parts = [
      `${count(created.length, 'file')} created`,
      replaced.length > 0 && `${replaced.length} replaced`,
      merged.length > 0 && `${count(merged.length, 'ledger')} extended`,
      unchanged > 0 && `${unchanged} there already`,
    ];
    const lines = [
      `The bundle is sound. ${isDryRun ? 'Importing it would give' : 'Imported'}: ${parts.filter(Boolean).join(', ')}.`,
    ];
    if (skipped.length > 0) {
      lines.push(
        style.yellow(
          `Skipped ${count(skipped.length, 'file')} with other content here. Add --force to replace:`,
        ),
      );
      lines.push(...skipped.map((path) => `  ${path}`));
    }
    return lines.join('\n');
  },
});
