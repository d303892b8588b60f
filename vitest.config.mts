import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need the packaged extension and a real editor; scripts/test.ts runs them afterwards.
    exclude: ['test/editor/**'],
    // The core keeps no module-level state, so test files can share a worker.
    isolate: false,
    globalSetup: ['test/support/build-cli.ts'],
    testTimeout: 120_000,
  },
});
