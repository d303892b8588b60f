import type { Workspace } from '../workspace/workspace';

/** npm writes a test script that only fails into every new package.json. */
const TEST_SCRIPT = /"test"\s*:\s*"(?!echo \\"Error: no test)/;

/** A file in the root, the test command that it suggests, and what a file must hold for that. The more telling come first. */
const SIGNS: readonly (readonly [file: string, command: string, holds?: readonly [string, RegExp]])[] = [
  ['pnpm-lock.yaml', 'pnpm test', ['package.json', TEST_SCRIPT]],
  ['yarn.lock', 'yarn test', ['package.json', TEST_SCRIPT]],
  ['package.json', 'npm test', ['package.json', TEST_SCRIPT]],
  ['Cargo.toml', 'cargo test'],
  ['go.mod', 'go test ./...'],
  ['pytest.ini', 'pytest'],
  ['pyproject.toml', 'pytest'],
  ['gradlew', './gradlew test'],
  ['pom.xml', 'mvn test'],
  ['Makefile', 'make test', ['Makefile', /^test *:/m]],
];

export function testCommandOf({ disk, documents }: Workspace): string | undefined {
  return SIGNS.find(
    ([file, , holds]) =>
      disk.exists(file) && (!holds || holds[1].test(documents.read(holds[0])?.file.text ?? '')),
  )?.[1];
}
