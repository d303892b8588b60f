import { FORGE_CONFIG_PATH, type ForgeConfig } from '../../artifacts/config/forge-config';
import { EVENT_FOLDER } from '../../artifacts/events/event-log';
import { LEDGER_ROOT } from '../../artifacts/ledger/ledger';
import { WBS_PATH } from '../../artifacts/plan/wbs';
import { workEntries } from '../../artifacts/plan/work-entry';
import { parentOf } from '../../host/repo-path';
import { renderYaml } from '../../text/render-data';
import type { Block, Setup } from './setup';

const STARTING_DISCIPLINES = {
  families: { engineering: true, product: false, governance: false, data: false },
  engineering_disciplines: {
    software_engineering: true,
    software_architecture: true,
    testing: true,
    devops: false,
  },
  cross_cutting: { security: true, compliance: false },
};

export const UNION_MERGE: Block = {
  path: '.gitattributes',
  name: 'ledgers',
  style: 'hash',
  content: [
    '# Ledgers only grow, so a merge keeps the lines of both sides.',
    ...[LEDGER_ROOT, EVENT_FOLDER].map((folder) => `${folder}/**/*.jsonl merge=union`),
  ].join('\n'),
};

/** A configuration and an empty plan: each command makes the other files when it first needs them. Gives the configuration. */
export function planForgeTree(setup: Setup, testCommand: string | undefined): ForgeConfig {
  const { workspace, draft } = setup;
  const hasPlan =
    workspace.facts.keys(workEntries).length > 0 ||
    workspace.host.list(parentOf(WBS_PATH)).some(({ name }) => name.startsWith('WBS.'));
  if (!hasPlan && !draft.exists(WBS_PATH)) draft.create(WBS_PATH, '# Work breakdown structure\n');
  setup.keep(UNION_MERGE);
  if (draft.exists(FORGE_CONFIG_PATH)) return workspace.settings.forge;

  const team = { iteration_weeks: 1 };
  const gate = { core: testCommand === undefined ? [] : ['tests_pass'] };
  const tests =
    testCommand === undefined
      ? 'While the list is empty, any evidence will do.'
      : `For tests_pass, run: ${testCommand}`;
  const parts = [
    renderYaml({ team }),
    `# The disciplines that review work. After a change, run: versona sync\n${renderYaml({ versona: STARTING_DISCIPLINES })}`,
    `# The types of evidence that all work needs. ${tests}\n${renderYaml({ assay_gate: gate })}`,
  ];
  draft.create(FORGE_CONFIG_PATH, parts.join('\n'));
  return { team, versona: STARTING_DISCIPLINES, assay_gate: gate };
}
