import { createHash } from 'node:crypto';
import type { GateResult } from '../../server/src/operations/gate/result';
import { open } from '../support/fixture';

export const WBS = 'docs/requirements/WBS.md';
export const CONFIG = 'forge/forge.config.yaml';

/** A plan of `id: status`. */
export function plan(statuses: Record<string, string>) {
  const rows = Object.entries(statuses).map(([id, status]) => `| ${id} | Work | ${status} |\n`);
  return { [WBS]: `| ID | Title | Status |\n|---|---|---|\n${rows.join('')}` };
}

/** A pack, with a hashed file for each entry. */
export function pack(name: string, entries: Record<string, unknown>[], refs: string[] = []) {
  const artifacts = entries.map((entry, index) => ({
    path: `forge/evidence/${name}/${index}.log`,
    artifact_kind: 'evidence',
    sha256: createHash('sha256').update('log\n').digest('hex'),
    evidence_type: 'tests_pass',
    verdict: 'supports',
    congruence_level: 3,
    ...entry,
  }));
  return {
    ...Object.fromEntries(artifacts.map(({ path }) => [path, 'log\n'])),
    [`forge/evidence/${name}/manifest.json`]: JSON.stringify({ work_item_refs: refs, artifacts }),
  };
}

export const PROVEN = { ...plan({ M1E1S1T1: 'done' }), ...pack('M1E1S1T1', [{}]) };

export async function gate(files: Record<string, string | Uint8Array>, id = 'M1E1S1T1') {
  const { result, text, hasFailed } = await open(files).run('gate', { id });
  const answer = result as unknown as GateResult;
  return { ...answer, text, hasFailed, codes: answer.gaps.map(({ code }) => code) };
}
