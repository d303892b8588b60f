import * as z from 'zod';
import { type Recipe, recipes } from '../../artifacts/agents/recipe';
import { refusal } from '../../host/errors';
import { nameOf } from '../../host/repo-path';
import { nearest } from '../../text/nearest';
import { count, excerpt, listOf } from '../../text/wording';
import { type Session, sessions } from '../../workspace/sessions';
import type { Workspace } from '../../workspace/workspace';
import { plainChoices, sessionChoices } from '../choices';
import { filledText } from '../inputs';
import { type Context, defineCommand } from '../operation';
import { findSession } from '../session/find-session';
import { evidenceType, packToFill } from './pack';
import { keepInSession, outputsSince, outputStamps, printedOutput } from './recipe-outputs';
import { describeRecordedRun, notRun, recordRun, unrecordedLog } from './record-run';
import { describeRun, watchedRun } from './watched-run';

const isOpen = ({ state }: Session): boolean => state === 'open';

export const runRecipe = defineCommand({
  input: z.object({
    name: filledText.describe('The recipe: a folder of agents/recipes/ that holds a run.sh.'),
    session: filledText.optional().describe('The session that gets its outputs. By default, the open one.'),
    pack: filledText.optional().describe('An evidence pack that also gets the run as evidence.'),
    type: evidenceType.optional().describe("The type of that evidence. By default, the recipe's name."),
  }),
  positional: ['name'],

  questions(_input, { workspace }) {
    const choices = sessionChoices(workspace, isOpen);
    return [
      { key: 'name', prompt: 'Which recipe?', kind: 'one', choices: plainChoices(recipeNames(workspace)) },
      ...(choices.length > 1
        ? [{ key: 'session', prompt: 'For which session?', kind: 'one', choices } as const]
        : []),
    ];
  },

  async prepare(input, context, isDryRun) {
    const { workspace } = context;
    const recipe = findRecipe(workspace, input.name);
    const session = sessionFor(context, input.session);
    const covers = input.pack === undefined ? [] : packToFill(context, input).covers;
    const invocation = { command: commandOf(recipe), recipe: recipe.name };
    const before = outputStamps(workspace, recipe);
    const done = isDryRun ? undefined : await watchedRun(context, invocation, covers);
    return { recipe, session, invocation, done, outputs: await outputsSince(workspace, recipe, before) };
  },

  async plan(input, context, draft, prepared) {
    const { workspace } = context;
    const { recipe, session, invocation, done, outputs } = prepared;
    const { run, log } = done ?? notRun(invocation);
    const summary = done && describeRun(run);
    const printed = printedOutput(outputs, log);
    const pack = input.pack === undefined ? undefined : packToFill(context, input);
    const kept =
      session &&
      keepInSession(
        workspace,
        draft,
        session,
        recipe,
        [...outputs, printed],
        `${recipe.name}: ${summary ?? ''}`,
      );
    const path = `${recipe.outputFolder}/${printed.name}`;
    // Only one copy may take the temporary log over.
    draft.copy(path, log.source, { isTemporary: !pack });
    const evidence = pack && (await recordRun(workspace, draft, pack, input.type ?? recipe.name, prepared));
    return {
      ...done?.run,
      recipe: recipe.name,
      summary,
      path,
      session_id: session?.id,
      artifacts: [],
      ...kept,
      evidence,
    };
  },

  leftBehind: (prepared) => unrecordedLog(prepared),

  describe({ recipe, summary, path, session_id: session, artifacts, evidence }, { style }) {
    const name = style.bold(excerpt(recipe));
    if (summary === undefined) return `Would run recipe ${name}.`;
    const where = session
      ? `Registered ${count(artifacts.length, 'output')} in session ${excerpt(session)}.`
      : `No session is open, so its outputs were not registered. Its log is ${path}.`;
    return [
      `Ran recipe ${name}: ${summary}. ${where}`,
      ...(evidence ? [describeRecordedRun(evidence, style)] : []),
    ].join('\n');
  },

  hasFailed: ({ summary, exit_status: status }) => summary !== undefined && status !== 0,
});

function recipeNames(workspace: Workspace): string[] {
  return workspace.facts.all(recipes).map(({ name }) => name);
}

function findRecipe(workspace: Workspace, name: string): Recipe {
  const [recipe] = workspace.facts.get(recipes, name);
  if (recipe) return recipe;
  const names = recipeNames(workspace);
  const guess = nearest(name, names);
  const general =
    names.length > 0
      ? `Use ${excerpt(listOf(names, 'or'), 300)}.`
      : 'A recipe is agents/recipes/NAME/run.sh.';
  throw refusal(
    'unknown-recipe',
    `Unknown recipe ${excerpt(name)}. ${guess ? `Did you mean ${excerpt(guess)}?` : general}`,
  );
}

function sessionFor(context: Context, typed: string | undefined): Session | undefined {
  if (typed !== undefined) return findSession(context, typed);
  const open = sessions(context.workspace).filter(isOpen);
  if (open.length <= 1) return open[0];
  throw refusal(
    'ambiguous-session',
    `${open.length} sessions are open. Name the one for the outputs with --session.`,
  );
}

/** Through its interpreter, as a clone may have lost the executable bit, and Windows has none. */
function commandOf({ at: { file } }: Recipe): string[] {
  const line = file.text.startsWith('#!') ? file.lineText(0).slice(2) : '';
  const words = line.split(/\s+/).filter((word) => word !== '' && word !== '-S' && nameOf(word) !== 'env');
  const [program = 'bash', ...options] = words;
  return [/\/(?:ba)?sh$/.test(program) ? nameOf(program) : program, ...options, file.path];
}
