import { type Outline, outlineOf } from '../artifacts/schema/outline';
import type { Context, Operation } from '../operations/operation';
import { inputSchemaOf } from '../operations/parse-input';
import type { Choice, Input, Interview, OperationCall, Question } from '../protocol';
import { sessions } from '../workspace/sessions';
import { workItems } from '../workspace/work';
import type { Workspace } from '../workspace/workspace';

/**
 * What an operation can use of an input. A tree node offers more than any one command needs, and the
 * `id` of a work node, which it repeats in `ref`, fits only a key that names a work item, such as new work's `parent`.
 */
export function applicableInput(operation: Operation, { input, isFromNode }: OperationCall): Input {
  if (!isFromNode) return input;
  const { properties } = outlineOf(inputSchemaOf(operation));
  const isFromWorkNode = Array.isArray(input.ref) && input.ref.length === 1 && input.ref[0] === input.id;
  const takesParentWork = isFromWorkNode && properties?.get('parent')?.role === 'work';
  return Object.fromEntries(
    Object.entries(takesParentWork ? { parent: input.id, ...input } : input).filter(([key]) => {
      const outline = properties?.get(key);
      return outline !== undefined && (key !== 'id' || !isFromWorkNode || outline.role === 'work');
    }),
  );
}

export async function interview(
  operation: Operation,
  call: OperationCall,
  context: Context,
): Promise<Interview> {
  const input = applicableInput(operation, call);
  const questions =
    (await operation.questions?.(input, context)) ?? requiredQuestions(operation, context.workspace);
  const open = questions.filter(({ key }) => input[key] === undefined);
  const isValid = inputSchemaOf(operation).safeParse(input).success;
  return { isComplete: isValid && open.every(({ isOptional }) => isOptional), questions: open };
}

function requiredQuestions(operation: Operation, workspace: Workspace): Question[] {
  return [...(outlineOf(operation.input).properties ?? [])]
    .filter(([, outline]) => !outline.isOptional)
    .map(([key, outline]) => questionFor(key, outline, workspace));
}

function questionFor(key: string, outline: Outline, workspace: Workspace): Question {
  const prompt = outline.description ?? key;
  if (outline.type === 'boolean') return { key, prompt, kind: 'confirm' };
  if (outline.type === 'number') return { key, prompt, kind: 'number' };
  const isList = outline.type === 'array';
  const value = (isList ? outline.item : undefined) ?? outline;
  const choices = choicesFor(value, workspace);
  if (!isList && choices.length === 0) return { key, prompt, kind: 'text' };
  return { key, prompt, kind: isList ? 'many' : 'one', choices, allowsOther: value.values === undefined };
}

function choicesFor({ role, values, suggestions }: Outline, workspace: Workspace): Choice[] {
  if (role === 'work')
    return workItems(workspace).map(({ id, title }) => ({ value: id, description: title }));
  if (role === 'session' || role === 'session-folder') {
    return sessions(workspace).map(({ id, folder, actor, state }) => ({
      value: role === 'session' ? id : folder,
      label: id,
      description: `${actor} · ${state}`,
    }));
  }
  return (values ?? suggestions ?? []).map((value) => ({ value }));
}
