import nodePath from 'node:path';
import * as z from 'zod';
import { VERDICTS } from '../../artifacts/evidence/piece';
import { day } from '../../artifacts/schema/roles';
import { refusal } from '../../host/errors';
import { hashNamedFile } from '../../host/named-paths';
import { isWithin } from '../../host/repo-path';
import { formatDateTime } from '../../text/time';
import { count } from '../../text/wording';
import { recordCode, withoutResults } from '../../tracking/code-record';
import { resolvePath } from '../../workspace/paths';
import { fileChoices } from '../choices';
import { filledText } from '../inputs';
import { candidatePaths, existingPath } from '../named-path';
import { type Context, defineCommand } from '../operation';
import { expiredNotes, mistypedNotes, unwatchedNotes } from './notes';
import { evidenceType, existingPack, packInput, packToFill, type TargetPack } from './pack';
import { packQuestions, typeQuestion } from './questions';
import { type Entry, freePath, writePack } from './write-pack';

interface NamedFile {
  readonly source: string;
  readonly sha256: string;
  /** Its path, if it is in the pack already. */
  readonly inPack?: string;
}

const CONGRUENCES = [0, 1, 2, 3] as const;

export const addEvidence = defineCommand({
  input: z.object({
    ...packInput,
    file: z
      .array(z.string().min(1))
      .min(1)
      .describe('A file to copy in, or one that is in the pack already.'),
    type: evidenceType.optional().describe('The type of evidence, as assay_gate names it.'),
    verdict: z.enum(VERDICTS).optional().describe('What it says of the work. By default it supports it.'),
    congruence: z
      .number()
      .refine((level) => CONGRUENCES.some((known) => known === level), 'must be 0, 1, 2 or 3')
      .optional()
      .describe('How well it fits: 3, the default, is this very code, and 0 an opposed setting.'),
    valid_until: day.optional().describe('The last day on which it holds.'),
    caption: filledText.optional().describe('What it shows, in a line.'),
  }),
  positional: ['pack', 'file'],
  placeholders: { ref: 'ID', verdict: 'V', congruence: '0-3', caption: 'TEXT' },

  questions(input, context) {
    const { workspace } = context;
    const pack = existingPack(context, input);
    const listed = new Set(pack?.pieces.map((piece) => resolvePath(workspace, piece).path));
    const choices = (pack ? fileChoices(workspace, pack.folder) : []).filter(
      ({ value, label = '' }) => !listed.has(value) && !isPackRecord(label),
    );
    return [
      ...packQuestions(context, input),
      {
        key: 'file',
        prompt: 'Which files? Pick them, or type a path',
        kind: 'many',
        choices,
        allowsOther: true,
      },
      { ...typeQuestion(workspace, pack), isOptional: true },
    ];
  },

  async prepare(input, context) {
    const pack = packToFill(context, input);
    const files = new Map<string, NamedFile>();
    for (const typed of input.file) {
      const file = await namedFile(context, pack, typed);
      files.set(file.source, file);
    }
    const record = withoutResults(await recordCode(context.workspace, pack.covers), (path) =>
      files.has(nodePath.join(context.workspace.host.root, path)),
    );
    return { files: [...files.values()], record };
  },

  plan(input, context, draft, { files, record }) {
    const { workspace } = context;
    const pack = packToFill(context, input);
    const entries = files.map(({ source, sha256, inPack }): Entry => {
      const path = inPack ?? freePath(pack, draft, nodePath.basename(source));
      if (inPack === undefined) draft.copy(path, source);
      const earlier = pack.existing?.pieces.find((piece) => resolvePath(workspace, piece).path === path);
      if (earlier?.run)
        throw refusal(
          'already-recorded',
          `${path} is the log of a run. To renew it, use "versona evidence rerun".`,
        );
      return {
        path,
        artifact_kind: 'evidence',
        sha256,
        caption: input.caption ?? earlier?.caption,
        evidence_type: input.type ?? earlier?.type,
        verdict: input.verdict ?? earlier?.verdict ?? 'supports',
        congruence_level: CONGRUENCES[input.congruence ?? earlier?.congruence ?? 3] ?? 0,
        valid_until: input.valid_until ?? earlier?.validUntil,
        recorded_at: formatDateTime(workspace.host.now()),
        taken_against: record,
      };
    });
    const written = writePack(workspace, draft, pack, entries);
    const notes = [
      ...written.notes,
      ...mistypedNotes(workspace, input.type),
      ...expiredNotes(workspace, input.valid_until),
      ...unwatchedNotes(pack, record),
    ];
    return { ...written, notes, added: entries.map(({ path }) => path) };
  },

  describe({ pack, added, notes }, { input, style, isDryRun }) {
    const type = input.type === undefined ? '' : ` as ${input.type}`;
    const headline = `${isDryRun ? 'Would add' : 'Added'} ${count(added.length, 'file')} to ${style.bold(pack)}${type}.`;
    return [headline, ...notes].join('\n');
  },
});

async function namedFile(context: Context, { folder }: TargetPack, typed: string): Promise<NamedFile> {
  const { host, documents } = context.workspace;
  const isOutside = !candidatePaths(context, typed, [folder]).some((path) => host.stat(path));
  const path = isOutside && context.copiesFromOutside ? undefined : existingPath(context, typed, [folder]);
  if (path !== undefined && documents.isUnsaved(path))
    throw refusal('unsaved-changes', `${path} has unsaved changes. Save it, and try again.`);
  const inPack = path !== undefined && isWithin(path, folder) ? path : undefined;
  if (inPack !== undefined && isPackRecord(inPack.slice(folder.length + 1)))
    throw refusal(
      'not-evidence',
      `${inPack} describes the pack, and changes with it, so it cannot be evidence.`,
    );
  const source =
    path === undefined ? nodePath.resolve(host.root, context.folder, typed) : nodePath.join(host.root, path);
  return { source, inPack, sha256: await hashNamedFile(source, context.signal) };
}

function isPackRecord(name: string): boolean {
  return /^(?:(?:README|INDEX)\.md|manifest\.json)$/i.test(name);
}
