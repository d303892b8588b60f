import { expect, test } from 'vitest';
import { launchesFor, MCP_PROVIDER_ID, type McpEditor, registerMcp } from '../../client/src/mcp-registration';
import manifest from '../../package.json';

const roots = [
  { path: '/other', isForge: false },
  { path: '/shop', isForge: true },
];
const situation = { cliPath: '/cli.js', isTrusted: true, allowsRun: false, roots };
const ARGS = ['/cli.js', '-C', '/shop', 'mcp'];

test('only a trusted Forge root gets a server', () => {
  expect(launchesFor(situation)).toMatchObject([{ name: 'versona', args: ARGS }]);
  expect(launchesFor({ ...situation, isTrusted: false })).toEqual([]);
});

test('an editor with neither API gets nothing', () => {
  expect(registerMcp({ lm: {}, cursor: {} })).toBeUndefined();
});

test('Cursor is told of each change once', () => {
  const calls: unknown[] = [];
  const registration = registerMcp({
    cursor: {
      mcp: {
        registerServer: ({ server }) => calls.push(server.args),
        unregisterServer: (name) => calls.push(name),
      },
    },
  });
  registration?.offer(launchesFor(situation));
  registration?.offer(launchesFor(situation));
  registration?.offer(launchesFor({ ...situation, allowsRun: true }));
  registration?.dispose();
  expect(calls).toEqual([ARGS, 'versona', [...ARGS, '--allow-run'], 'versona']);
});

test('VS Code gets the provider that the manifest declares', () => {
  const seen: unknown[] = [];
  const editor: McpEditor = {
    McpStdioServerDefinition: class {
      readonly given: unknown[];
      constructor(...given: unknown[]) {
        this.given = given;
      }
    },
    lm: {
      registerMcpServerDefinitionProvider(_id, provider) {
        return provider.onDidChangeMcpServerDefinitions(() =>
          seen.push(provider.provideMcpServerDefinitions()),
        );
      },
    },
  };
  const registration = registerMcp(editor);
  registration?.offer(launchesFor(situation));
  registration?.offer(launchesFor(situation));
  expect(seen).toEqual([[{ given: ['versona', process.execPath, ARGS, { ELECTRON_RUN_AS_NODE: '1' }] }]]);
  expect(manifest.contributes.mcpServerDefinitionProviders).toMatchObject([{ id: MCP_PROVIDER_ID }]);
});
