import * as z from 'zod';
import type { Field } from '../../text/field';
import { once } from '../../text/once';
import { instantOf, isDay } from '../../text/time';
import { factType } from '../fact';
import type { PathReference } from '../references';
import type { ListedArtifact } from '../session/artifact-manifest';

export const VERDICTS = ['supports', 'weakens', 'refutes'] as const;
export type Verdict = (typeof VERDICTS)[number];

const CONGRUENCES = [0, 1, 2, 3] as const;
/** How closely the evidence matches what it is offered for: 3 is this very code, and 0 an opposed setting. */
export type Congruence = (typeof CONGRUENCES)[number];

/** Released for good: a change of meaning needs a new version, which older releases then decline to judge. */
const codeRecordSchema = once(() =>
  z.object({
    version: z.literal(1),
    /** HEAD at the time. A file that is not in `files` was as this commit has it. */
    commit: z
      .string()
      .regex(/^[\da-f]{40,64}$/)
      .optional(),
    /** It was taken in a shallow clone, so `work` may lack files. */
    shallow: z.boolean().optional(),
    /** By path, the SHA-256 of the content with LF line ends, or a word such as `absent`. */
    files: z.record(z.string(), z.string()),
    /** By work item, the files that its own linked commits had touched. */
    work: z.record(z.string(), z.array(z.string())),
    /** The files with uncommitted changes. They stand for the code of an item that no commit names yet. */
    uncommitted: z.array(z.string()).optional(),
  }),
);

const runSchema = once(() =>
  z.object({
    command: z.array(z.string()).min(1),
    /** Where it ran, if not in the root. */
    folder: z.string().optional(),
    recipe: z.string().optional(),
    /** Null if a signal ended it. */
    exit_status: z.number().nullable(),
    signal: z.string().optional(),
    duration_ms: z.number(),
    tests: z.object({ total: z.number(), failed: z.number(), skipped: z.number() }).optional(),
  }),
);

/** The code that a piece of evidence was taken against. */
export type CodeRecord = z.output<ReturnType<typeof codeRecordSchema>>;
export type Run = z.output<ReturnType<typeof runSchema>>;

/** One file in a pack's manifest. `at` covers its path. */
export interface EvidencePiece extends PathReference {
  readonly folder: string;
  readonly type?: string;
  readonly verdict: Verdict;
  readonly congruence: Congruence;
  /** The last day on which it holds. */
  readonly validUntil?: string;
  readonly recordedAt?: string;
  readonly sha256?: string;
  readonly caption?: string;
  readonly run?: Run;
  readonly takenAgainst?: CodeRecord | 'unreadable';
  /** What cannot be read of its entry. Such a piece proves nothing. */
  readonly fault?: string;
}

/** By pack folder. */
export const evidencePieces = factType<EvidencePiece>((piece) => piece.folder);

/** An entry that states no verdict or congruence was put in the pack as plain support. */
export function pieceOf({ at, target, bases, folder, sha256, caption, data }: ListedArtifact): EvidencePiece {
  const [verdict, congruence] = [stated(data.get('verdict'), VERDICTS, 'supports'), congruenceOf(data)];
  const until = data.get('valid_until');
  const day = instantOf(until.text) === undefined ? undefined : until.text?.slice(0, 10);
  const against = data.get('taken_against');
  const fault = [
    verdict === undefined && 'Its verdict must be supports, weakens or refutes.',
    congruence === undefined && 'Its congruence_level must be 0, 1, 2 or 3.',
    !until.isBlank && !isDay(day ?? '') && 'Its valid_until must be a date, such as 2026-04-11.',
  ].find((sentence) => sentence !== false);
  return {
    at,
    target,
    bases,
    folder,
    sha256,
    caption,
    type: data.get('evidence_type').text,
    verdict: verdict ?? 'refutes',
    congruence: congruence ?? 0,
    validUntil: day,
    recordedAt: data.get('recorded_at').text,
    run: runSchema().safeParse(data.get('run').value).data,
    takenAgainst: against.isBlank
      ? undefined
      : (codeRecordSchema().safeParse(against.value).data ?? 'unreadable'),
    fault,
  };
}

function congruenceOf(entry: Field): Congruence | undefined {
  return stated(entry.get('congruence_level'), CONGRUENCES, 3);
}

function stated<T>(field: Field, values: readonly T[], fallback: T): T | undefined {
  return field.isBlank ? fallback : values.find((value) => String(value) === field.text?.toLowerCase());
}
