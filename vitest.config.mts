import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    // These need the packaged extension and a real editor; scripts/test.ts runs them afterwards.
    exclude: ['test/editor/**'],
    // The core keeps no module-level state, so test files can share a worker.
    isolate: false,
    // The default leaves a core idle, which is half of a small CI machine.
    maxWorkers: '100%',
    globalSetup: ['test/support/build-cli.ts'],
    // The fixed clock of the host in memory falls on another day in some zones.
    env: { TZ: 'UTC' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
