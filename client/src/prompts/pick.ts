import * as vscode from 'vscode';
import type { Choice, Question } from '../../../server/src/protocol';
import { withoutIcons } from '../plain-text';
import { show, type Answer, type Step } from './prompt';

interface Item extends vscode.QuickPickItem {
  readonly value: string | undefined;
}

function itemOf({ value, label = value, description }: Choice): Item {
  return { value, label: withoutIcons(label), description: description && withoutIcons(description) };
}

function createPick(placeholder: string): vscode.QuickPick<Item> {
  const pick = vscode.window.createQuickPick<Item>();
  pick.placeholder = placeholder;
  pick.matchOnDescription = true;
  return pick;
}

/** The text is not in the label, so that the choices which match it come first. */
function typedItems(question: Question, text: string, known: readonly Item[]): Item[] {
  const isNew = question.allowsOther && text !== '' && !known.some(({ value }) => value === text);
  return isNew
    ? [{ value: text, label: '$(edit) As typed:', description: withoutIcons(text), alwaysShow: true }]
    : [];
}

export function pickOne(question: Question, step: Step, skipLabel = 'Skip'): Promise<Answer<string>> {
  const { choices = [], prompt } = question;
  const skip: Item[] = question.isOptional ? [{ value: undefined, label: skipLabel }] : [];
  const items = [...skip, ...choices.map(itemOf)];
  const pick = createPick(prompt);
  const preferred = choices.find(({ isPicked }) => isPicked)?.value ?? question.value;
  pick.items = items;
  if (preferred !== undefined) pick.activeItems = items.filter(({ value }) => value === preferred);
  if (question.allowsOther) {
    pick.onDidChangeValue((text) => {
      const typed = typedItems(question, text.trim(), items);
      if (typed.length > 0 || pick.items.length > items.length) pick.items = [...items, ...typed];
    });
  }
  return show(pick, step, () => {
    const [item] = pick.selectedItems;
    const [typed] = typedItems(question, pick.value.trim(), []);
    // A quick Enter can come before the list has caught up with the text.
    const isStale = !item || !items.includes(item);
    const answer = isStale ? typed : item;
    return answer && { value: answer.value };
  });
}

export function pickMany(question: Question, step: Step): Promise<Answer<string[]>> {
  const { choices = [], prompt, isOptional } = question;
  let items = choices.map(itemOf);
  const pick = createPick(
    `${prompt} (${question.allowsOther ? 'tick or type' : 'tick'} any${isOptional ? ', or none' : ''})`,
  );
  pick.canSelectMany = true;
  pick.items = items;
  pick.selectedItems = items.filter((_item, index) => choices[index]?.isPicked);
  const isOwnValue = (text: string): boolean =>
    question.allowsOther === true && text !== '' && itemsMatching(items, text).length === 0;
  pick.onDidChangeValue((text) => {
    pick.title = isOwnValue(text.trim()) ? `${step.title}: Enter adds what you typed` : step.title;
  });
  let hasTicked = false;
  pick.onDidChangeSelection((selection) => (hasTicked ||= selection.length > 0));

  return show(pick, step, () => {
    const ticked = pick.selectedItems;
    const text = pick.value.trim();
    const matches = text === '' ? [] : itemsMatching(items, text);
    if (isOwnValue(text) && pick.activeItems.length === 0) {
      // A value of the user's own joins the list, ticked, so that more can follow.
      const added = itemOf({ value: text });
      items = [added, ...items];
      pick.title = step.title;
      [pick.value, pick.items, pick.selectedItems] = ['', items, [added, ...ticked]];
      return undefined;
    }
    // Enter on a row, or on a search that leaves one row, means that row.
    const meant = hasTicked
      ? []
      : pick.activeItems.length > 0
        ? pick.activeItems
        : matches.length === 1
          ? matches
          : [];
    const values = [...new Set([...ticked, ...meant].flatMap(({ value }) => value ?? []))];
    if (values.length > 0) return { value: values };
    return isOptional && text === '' ? { value: undefined } : undefined;
  });
}

function itemsMatching(items: readonly Item[], text: string): Item[] {
  const wanted = text.toLowerCase();
  const exact = items.filter(({ value }) => value?.toLowerCase() === wanted);
  return exact.length > 0
    ? exact
    : items.filter(({ label, description = '' }) => `${label} ${description}`.toLowerCase().includes(wanted));
}
