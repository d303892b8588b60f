/** Finds the pack that a command names, or the one that it would make. */
import * as z from 'zod';
import { EVIDENCE_ROOT } from '../../artifacts/evidence/pack-record';
import { refusal, usageError } from '../../host/errors';
import { nameOf, parentOf } from '../../host/repo-path';
import { nearest } from '../../text/nearest';
import { excerpt } from '../../text/wording';
import {
  coveredByName,
  type EvidencePack,
  evidencePack,
  evidencePacks,
  packsForWork,
} from '../../workspace/evidence';
import { workItem } from '../../workspace/work';
import type { Workspace } from '../../workspace/workspace';
import { filledText } from '../inputs';
import { knownWorkIds } from '../known-ids';
import { candidatePaths } from '../named-path';
import type { Context } from '../operation';
import { assertFolderName, folderSafe } from '../session/names';

export const packInput = {
  pack: filledText
    .optional()
    .describe("The pack's id or folder. On the command line, it must come before a command or file."),
  ref: z.array(filledText).optional().describe('A work item that the pack covers.'),
};

export const evidenceType = filledText.refine((type) => !/\p{Cc}/u.test(type), 'must be one line');

export interface PackInput {
  readonly pack?: string;
  readonly ref?: readonly string[];
}

export interface TargetPack {
  readonly id: string;
  readonly folder: string;
  /** All that it will cover. */
  readonly covers: readonly string[];
  /** What its manifest is to name. */
  readonly refs: readonly string[];
  readonly existing?: EvidencePack;
}

/** A new pack need not exist, nor cover anything yet. */
export function targetPack(context: Context, input: PackInput): TargetPack {
  const { workspace } = context;
  const given = knownWorkIds(workspace, input.ref ?? []);
  const existing = existingPack(context, input);
  const id =
    existing?.id ?? input.pack ?? (given[0] === undefined ? undefined : packNameFor(workspace, given[0]));
  if (id === undefined)
    throw usageError('invalid-input', 'PACK is needed. Name a pack, or a work item with --ref.');
  if (!existing) assertFolderName('pack', id);
  const folder = `${EVIDENCE_ROOT}/${id}`;
  workspace.host.assertWritable(`${folder}/manifest.json`);
  if (existing?.manifest === 'malformed') {
    const message = `${folder}/manifest.json cannot be read, so the pack was left as it is. Make it valid JSON in which each of the artifacts has a path.`;
    throw refusal('malformed-manifest', message);
  }
  const refs = existing
    ? given
    : [...new Set([...knownWorkIds(workspace, coveredByName(workspace, id)), ...given])];
  return { id, folder, refs, existing, covers: [...new Set([...(existing?.covers ?? []), ...refs])] };
}

/** A pack is made on the way only if it is named for its work: any other unknown name is likely a slip. */
export function packToFill(context: Context, input: PackInput): TargetPack {
  const pack = targetPack(context, input);
  const isNamedFor = (id: string): boolean =>
    [id.toLowerCase(), folderSafe(id)].some((name) => pack.id.toLowerCase().includes(name));
  const isWanted = (id: string): boolean =>
    input.ref !== undefined || packsForWork(context.workspace, id).length === 0;
  if (pack.existing || pack.covers.some((id) => isNamedFor(id) && isWanted(id))) return pack;
  const guess = nearest(
    pack.id,
    evidencePacks(context.workspace).map(({ id }) => id),
  );
  const advice = guess
    ? `Did you mean ${excerpt(guess)}?`
    : `Start it with "versona evidence new ${pack.id} --ref ID".`;
  throw refusal('unknown-pack', `Unknown evidence pack ${excerpt(pack.id)}. ${advice}`);
}

/** By its id in any letter case, its folder, or the work that it covers. */
export function existingPack(
  context: Context,
  { pack: typed, ref = [] }: PackInput,
): EvidencePack | undefined {
  const { workspace } = context;
  if (typed === undefined) {
    const [id] = ref;
    if (id === undefined) return undefined;
    // Of those that cover it, the one that is most its own.
    return packsForWork(workspace, id).toSorted((a, b) => a.covers.length - b.covers.length)[0];
  }
  const folder = candidatePaths(context, typed).find((path) => parentOf(path) === EVIDENCE_ROOT);
  const name = folder === undefined ? typed : nameOf(folder);
  return (
    evidencePack(workspace, name) ??
    evidencePacks(workspace).find(({ id }) => id.toLowerCase() === name.toLowerCase())
  );
}

/** As the methodology names them: `spark-M1E1S2T3`. */
export function packNameFor(workspace: Workspace, id: string): string {
  const kind = workItem(workspace, id)?.kind ?? 'other';
  return `${kind === 'other' ? 'work' : folderSafe(kind)}-${/^[\w.-]*\w$/.test(id) ? id : folderSafe(id)}`;
}
