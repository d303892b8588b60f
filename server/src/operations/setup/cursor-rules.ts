import type { ForgeConfig } from '../../artifacts/config/forge-config';
import { withLineEnds } from '../../text/edit';
import { findManagedBlock } from '../../text/managed-block';
import type { TextFile } from '../../text/text-file';
import { DISCIPLINE_NAMES, DISCIPLINES, isEnabled } from '../disciplines';
import { BRIEFS, DATA_BRIEFS } from './briefs';
import { particularsOf } from './instructions';
import { type Discipline, ruleFrontMatter, ruleText } from './rule-text';
import type { Setup } from './setup';

const FOLDER = '.cursor/rules';
const BLOCK = 'rule';

export function hasCursorRules(setup: Setup): boolean {
  return disciplinesOf(setup, {}).some((discipline) => setup.hasBlock(pathOf(discipline), BLOCK));
}

export function planCursorRules(setup: Setup, config: ForgeConfig): void {
  const { workspace, draft } = setup;
  if (workspace.host.stat(FOLDER)?.kind === 'file') {
    const message =
      'This is a file, and Cursor reads rules from a folder of this name, so none were written. Move the file, and run versona init again.';
    setup.note('info', FOLDER, 'rules-is-a-file', message);
    return;
  }
  const particulars = particularsOf(workspace);
  for (const discipline of disciplinesOf(setup, config)) {
    const path = pathOf(discipline);
    const isOurs = setup.hasBlock(path, BLOCK);
    if (!discipline.isOn) {
      if (isOurs) setup.change(path, (file) => file && retire(setup, file, discipline));
    } else if (isOurs || !draft.exists(path)) {
      setup.keep(
        { path, name: BLOCK, content: ruleText(discipline, particulars) },
        ruleFrontMatter(discipline),
      );
    } else {
      setup.note(
        'info',
        path,
        'own-rule',
        'The repository has its own rule for this discipline, which was kept.',
      );
    }
  }
}

/** A rule goes with its discipline, unless anything in it is the team's. */
function retire(setup: Setup, file: TextFile, discipline: Discipline): void {
  const block = findManagedBlock(file, BLOCK);
  const rest =
    block.state === 'intact' ? file.text.slice(0, block.span.start) + file.text.slice(block.span.end) : '';
  if (withLineEnds(rest, '\n').trim() === ruleFrontMatter(discipline).trim()) {
    setup.draft.remove(file.path);
    return;
  }
  const message = `${discipline.name} is switched off, but its rule holds your changes and was kept. Delete it when you no longer need them.`;
  setup.note('info', file.path, 'retired-rule', message);
}

function disciplinesOf({ workspace }: Setup, forge: ForgeConfig): (Discipline & { isOn: boolean })[] {
  const settings = { ...workspace.settings, forge };
  return [
    ...DISCIPLINE_NAMES.map((name) => ({
      ...BRIEFS[name],
      name,
      slug: DISCIPLINES[name].slug,
      isOn: isEnabled({ settings }, name),
    })),
    ...DATA_BRIEFS.map((brief) => ({ ...brief, isOn: forge.versona?.families?.data === true })),
  ];
}

function pathOf({ slug }: Discipline): string {
  return `${FOLDER}/versona-${slug}.mdc`;
}
