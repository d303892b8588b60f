import fs from 'node:fs';
import { expect, test } from 'vitest';
import { CLIENT_COMMANDS } from '../../client/src/contributions';
import manifest from '../../package.json';
import { catalogue } from '../../server/src/operations';
import { FORGE_MARKERS, isForgeRoot } from '../../server/src/workspace/find-root';
import { MemoryHost } from '../support/memory-host';

const { contributes, activationEvents } = manifest;

test.each(FORGE_MARKERS)('%s wakes the extension, and makes a root for the server', (marker) => {
  expect(activationEvents).toContain(`workspaceContains:${marker}`);
  expect(isForgeRoot(new MemoryHost({ [marker.includes('.') ? marker : `${marker}/a.md`]: '' }))).toBe(true);
});

test('no activation event has the editor search the workspace', () => {
  expect(activationEvents.filter((event) => /[*?{[]/.test(event))).toEqual([]);
});

test('the name of each operation can be told from its command id', () => {
  for (const { name } of catalogue) {
    expect(name).not.toContain('.');
    expect(CLIENT_COMMANDS).not.toHaveProperty([name.replaceAll(' ', '.')]);
  }
});

test('each button has an icon', () => {
  const buttons = [...contributes.menus['view/title'], ...contributes.menus['view/item/context']].filter(
    ({ group }) => /^(inline|navigation)@/.test(group),
  );
  const withIcon = contributes.commands.filter((entry) => 'icon' in entry).map(({ command }) => command);
  expect(buttons).not.toEqual([]);
  for (const { command } of buttons) expect(withIcon).toContain(command);
});

test("no button in a view's title can take the focused row for its input", () => {
  const onRows = new Set(contributes.menus['view/item/context'].map(({ command }) => command));
  expect(contributes.menus['view/title'].filter(({ command }) => onRows.has(command))).toEqual([]);
});

test('the links of the empty views lead to commands that exist', () => {
  const linked = contributes.viewsWelcome.flatMap(
    ({ contents }) => contents.match(/(?<=command:)versona[\w.]+/g) ?? [],
  );
  expect(linked).not.toEqual([]);
  expect(contributes.commands.map(({ command }) => command)).toEqual(
    expect.arrayContaining([...new Set(linked)]),
  );
});

test('the icons and schemas that it names exist', () => {
  const files = [
    manifest.icon,
    ...contributes.viewsContainers.activitybar.map(({ icon }) => icon),
    ...contributes.jsonValidation.map(({ url }) => url),
  ];
  expect(files.filter((file) => !fs.existsSync(file))).toEqual([]);
});
