import { joinCommandLine } from '../../text/command-line';
import { excerpt } from '../../text/wording';
import { type EvidencePack, evidencePacks } from '../../workspace/evidence';
import type { Workspace } from '../../workspace/workspace';
import { plainChoices, workChoices } from '../choices';
import type { Context } from '../operation';
import type { Question } from '../question';
import { testCommandOf } from '../test-command';
import { listedTypes } from './notes';
import type { PackInput } from './pack';

/** Which pack, unless the work says so already. Where there is none yet, which work. */
export function packQuestions({ workspace }: Context, { pack, ref }: PackInput): Question[] {
  const packs = evidencePacks(workspace);
  if (pack === undefined && (ref !== undefined || packs.length === 0)) return [workQuestion(workspace)];
  const choices = packs.map(({ id, covers }) => ({ value: id, description: excerpt(covers.join(', ')) }));
  return [{ key: 'pack', prompt: 'Which evidence pack?', kind: 'one', choices }];
}

export function workQuestion(workspace: Workspace): Question {
  const prompt = 'Which work items is the evidence for?';
  return { key: 'ref', prompt, kind: 'many', choices: workChoices(workspace), allowsOther: true };
}

/** The pack's own types, the latest first, then those that the Assay Gate asks for. */
export function typeQuestion(workspace: Workspace, pack: EvidencePack | undefined): Question {
  const used = pack?.pieces.flatMap(({ type }) => type ?? []).reverse() ?? [];
  const required = listedTypes(workspace);
  return {
    key: 'type',
    prompt: 'What type of evidence is it? Pick one, or type another',
    kind: 'one',
    choices: plainChoices([...used, ...(required.length > 0 ? required : ['tests_pass'])]),
    allowsOther: true,
  };
}

/** Suggests what last gave this type of evidence, here or in another pack, or else the project's tests. */
export function commandQuestion(
  workspace: Workspace,
  pack: EvidencePack | undefined,
  type?: string,
): Question {
  const pieces = [...evidencePacks(workspace), ...(pack ? [pack] : [])].flatMap((each) => each.pieces);
  const last = pieces.findLast((piece) => piece.type === type && piece.run && !piece.run.folder)?.run;
  return {
    key: 'command_line',
    prompt: 'Which command? It runs in the repository root, without a shell',
    kind: 'text',
    value: last ? joinCommandLine(last.command) : testCommandOf(workspace),
  };
}
