import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** Data flows down this list, so a layer may import only the ones above it. */
const layers = ['host', 'text', 'artifacts', 'workspace', 'tracking', 'rules', 'operations'];
const frontEnds = ['lsp', 'cli', 'mcp'];

const forbid = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });
const folders = (names) => ({
  regex: `^(\\.\\./)+(${names.join('|')})(/|$)`,
  message: `Imports follow the data: ${layers.join(' → ')} → front ends.`,
});
const outsideWorld = {
  regex: '^((node:)?(fs|child_process|os|net|https?)(/.*)?|simple-git)$',
  message: 'Only host/ touches the disk, git and processes.',
};
/** The modules that it lets through touch no file. */
const pastTheHost = {
  regex: '^(\\.\\./)+host/(?!(errors|hash|memory|repo-path)$)',
  allowTypeImports: true,
  message: 'Go through workspace.host, which keeps every path inside the root.',
};
/** The operations that work outside the root. docs/architecture.md gives the reason for each. */
const reachOutside = [
  'bundle/{export,unpack}.ts',
  'evidence/{add,recipe-outputs}.ts',
  'import/gather.ts',
  'setup/commit-hook.ts',
];
const editor = { regex: '^vscode(-language.*)?$', message: 'The core knows nothing of editors.' };

export default defineConfig(
  { ignores: ['dist', '.vscode-test', '.demo', 'test-results', 'test/fixtures'] },
  js.configs.recommended,
  {
    files: ['client/**/*.ts', 'server/**/*.ts', 'scripts/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['test/**/*.ts'],
    extends: [tseslint.configs.recommended],
  },
  {
    files: ['**/*.{mjs,cjs}'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  layers.map((layer, index) => ({
    files: [`server/src/${layer}/**`],
    rules: forbid(
      folders([...layers.slice(index + 1), ...frontEnds]),
      editor,
      ...(layer === 'host' ? [] : [outsideWorld, pastTheHost]),
    ),
  })),
  {
    files: reachOutside.map((file) => `server/src/operations/${file}`),
    rules: forbid(folders(frontEnds), editor, outsideWorld),
  },
  { files: frontEnds.map((name) => `server/src/${name}/**`), rules: forbid(outsideWorld) },
  {
    files: ['client/**'],
    rules: forbid({ regex: 'server/src/(?!protocol$)', message: 'The client knows only protocol.ts.' }),
  },
);
