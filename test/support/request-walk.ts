import fs from 'node:fs';
import type { ValidateFunction } from 'ajv';
import { hasReference, type Repository } from './repository';
import { upstreamValidator } from './upstream-schemas';

export const LEDGER = 'forge-logs/versona-track/request-ledger.jsonl';
export const GRAPH = 'forge-logs/versona-track/graph-analytics.jsonl';

/** A team that has a control, has adopted graph analytics, and does without DevOps and Compliance. */
export const TEAM = {
  'docs/requirements/WBS.md':
    '| Task ID | Task | Phase |\n|---|---|---|\n| M1E1S1T1 | Login | verify: |\n| M1E1S1T2 | Logout | |\n',
  'forge/forge.config.yaml':
    'versona:\n  cross_cutting: { security: true, compliance: false }\n  engineering_disciplines: { devops: false }\n',
  'forge/standards-registry.yaml':
    'registry_version: "1"\ncontrols:\n  - control_id: SEC-1\n    layer: 2\n    title: Lock out guessers\n    evidence_obligations: [A lockout test]\n    versona_hints: [versona-security]\n',
  [GRAPH]: '',
};

const SCHEMAS = {
  'session.manifest.json': 'session-manifest',
  'routing-decision.json': 'routing-decision',
  'handoff.json': 'handoff-payload',
  'artifact-manifest.json': 'artifact-manifest',
  'request-ledger.jsonl': 'request-ledger-entry',
  'graph-analytics.jsonl': 'graph-analytics-record',
};

export function jsonLines(text: string) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

/** Gives a function that lists what the methodology's schemas find wrong with the repository's JSON files. */
export function schemaFaultsOf(repository: Repository) {
  const validators: [string, ValidateFunction][] = hasReference
    ? Object.entries(SCHEMAS).map(([name, schema]) => [name, upstreamValidator(schema)])
    : [];
  return () =>
    fs.readdirSync(repository.path('forge-logs'), { recursive: true, encoding: 'utf8' }).flatMap((name) => {
      const validate = validators.find(([ending]) => name.endsWith(ending))?.[1];
      if (!validate) return [];
      const text = repository.read(`forge-logs/${name}`);
      const values = name.endsWith('.jsonl') ? jsonLines(text) : [JSON.parse(text)];
      return values.flatMap((value) => (validate(value) ? [] : { name, errors: validate.errors }));
    });
}
