import { isAbsolute } from 'node:path';
import { Readable } from 'node:stream';
import * as z from 'zod';
import { type AddEntry, existsAnywhere, Scratch, writeArchive } from '../../host/archive';
import { copyTo } from '../../host/copy';
import { messageOf, refusal, VersonaError } from '../../host/errors';
import { unknownWorkMessage } from '../../rules/plan/unknown-work-item';
import { renderJson } from '../../text/render-data';
import { scanForSecrets } from '../../text/secrets-stream';
import { count, excerpt } from '../../text/wording';
import { gitIgnored } from '../../workspace/git-ignored';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { workChoices } from '../choices';
import { filledText } from '../inputs';
import { type Context, defineCommand } from '../operation';
import { FORMAT, type Manifest, MANIFEST_NAME, VERSION } from './manifest';
import { type NamedFile, namedFile } from './named-file';
import { type Selected, treeOfWork, wholeTree } from './selection';

const SECRETS_A_FILE = 5;

interface LikelySecret {
  readonly file: string;
  readonly line: number;
  readonly kind: string;
}

interface Packed {
  readonly target: NamedFile;
  readonly summary: { work_items: string[]; contents: string[]; ignored: string[]; secrets: LikelySecret[] };
  /** None in a dry run. */
  readonly archive?: { readonly scratch: Scratch; readonly path: string };
}

export const exportBundle = defineCommand({
  input: z.object({
    file: filledText.describe('The ZIP file to write.'),
    ref: z
      .array(filledText)
      .optional()
      .describe('Take only what belongs to this work item and those below it.'),
    force: z.boolean().optional().describe('Replace the file if it exists.'),
  }),
  positional: ['file'],
  placeholders: { file: 'FILE', ref: 'ID' },

  questions: (_input, { workspace }) => [
    {
      key: 'ref',
      prompt: 'Which work items? Pick none for everything',
      kind: 'many',
      choices: workChoices(workspace),
      isOptional: true,
    },
    {
      key: 'file',
      prompt: 'Where should the bundle go?',
      kind: 'text',
      value: `versona-${workspace.today}.zip`,
    },
  ],

  async prepare(input, context, isDryRun): Promise<Packed> {
    const { workspace } = context;
    const target = namedFile(context, input.file);
    if (!input.force && existsAnywhere(target.absolute)) {
      throw refusal('already-exists', `${excerpt(input.file)} exists already.`, {
        label: 'Replace',
        input: { force: true },
      });
    }
    const ids = plannedIds(workspace, input.ref ?? []);
    const all = (ids.length > 0 ? treeOfWork(workspace, ids) : wholeTree(workspace)).filter(
      ({ path }) => path !== target.path,
    );
    const ignored = await gitIgnored.load(
      all.map(({ path }) => path),
      workspace.host,
    );
    const selected = all.filter(({ path }) => !ignored.has(path));
    if (selected.length === 0) {
      const message =
        "There are no Forge files to bundle. What git ignores, and other tools' plans, are left out.";
      throw refusal('nothing-to-bundle', message);
    }
    const secrets = await secretsIn(selected, context);
    const summary = {
      work_items: ids,
      contents: selected.map(({ path }) => path),
      ignored: [...ignored.keys()],
      secrets,
    };
    return { target, summary, archive: isDryRun ? undefined : await pack(selected, ids, context) };
  },

  plan(_input, _context, draft, { target, summary, archive }) {
    if (target.path === undefined) return { path: target.absolute, ...summary };
    draft.copy(target.path, archive?.path ?? '', { isTemporary: true });
    return { path: target.path, ...summary };
  },

  async perform(_result, _context, { target: { absolute, path }, archive }) {
    if (archive && path === undefined)
      await copyTo(absolute, { kind: 'copy', path: absolute, source: archive.path, isTemporary: true });
    return undefined;
  },

  performedFiles: ({ path }) => (isAbsolute(path) ? [path] : []),

  release: ({ archive }) => archive?.scratch.remove(),

  describe({ path, contents, ignored, secrets }, { style, isDryRun }) {
    const lines = [
      `${isDryRun ? 'Would bundle' : 'Bundled'} ${count(contents.length, 'file')} into ${style.bold(path)}.`,
    ];
    if (ignored.length > 0) lines.push(`Left out ${count(ignored.length, 'file')} that git ignores.`);
    if (secrets.length > 0) {
      lines.push(
        style.yellow(
          `It holds ${count(secrets.length, 'likely secret')}. Remove them and export again before you share it:`,
        ),
      );
      lines.push(...secrets.map(({ file, line, kind }) => `  ${file}:${line}  ${kind}`));
    }
    return lines.join('\n');
  },
});

function plannedIds(workspace: Workspace, typed: readonly string[]): string[] {
  const ids = typed.map((id) => {
    const item = workItem(workspace, id);
    if (!item) throw refusal('unknown-work-item', unknownWorkMessage(workspace, id));
    return item.id;
  });
  return [...new Set(ids)];
}

function contentOf({ path, excerpt: lines }: Selected, { host }: Workspace): AsyncIterable<Buffer> {
  return lines === undefined ? host.chunks(path) : Readable.from([Buffer.from(lines)]);
}

async function secretsIn(
  selected: readonly Selected[],
  { workspace, progress, signal }: Context,
): Promise<LikelySecret[]> {
  const secrets: LikelySecret[] = [];
  for (const [index, file] of selected.entries()) {
    signal?.throwIfAborted();
    progress?.(`Looking for secrets: ${index + 1} of ${selected.length} files`);
    const found = await scanForSecrets(contentOf(file, workspace), SECRETS_A_FILE).catch(
      unreadable(file.path),
    );
    secrets.push(...found.map(({ kind, range }) => ({ file: file.path, line: range.start.line + 1, kind })));
  }
  return secrets;
}

/** The manifest comes last, so that its hashes are those of the bytes that were really packed. */
async function pack(
  selected: readonly Selected[],
  ids: string[],
  { workspace, progress, signal }: Context,
): Promise<Packed['archive']> {
  const fill = async (add: AddEntry): Promise<void> => {
    const manifest: Manifest = { format: FORMAT, version: VERSION, work_items: ids, files: [] };
    for (const [index, file] of selected.entries()) {
      progress?.(`Packing: ${index + 1} of ${selected.length} files`);
      const executable = workspace.host.stat(file.path)?.isExecutable || undefined;
      const measure = await add(file.path, contentOf(file, workspace), executable);
      manifest.files.push({ path: file.path, ...measure, executable });
    }
    await add(MANIFEST_NAME, [Buffer.from(renderJson(manifest))]);
  };
  const scratch = new Scratch();
  const path = scratch.newPath();
  try {
    await writeArchive(path, fill, signal);
    return { scratch, path };
  } catch (error) {
    scratch.remove();
    throw signal?.aborted
      ? error
      : refusal('write-failed', `Could not write the bundle: ${messageOf(error)}.`);
  }
}

function unreadable(path: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof VersonaError
      ? error
      : refusal('unreadable-file', `Cannot read ${path}: ${messageOf(error)}.`);
  };
}
