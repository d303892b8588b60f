import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/editor/browser/**/*.test.ts'],
    globalSetup: 'test/editor/support/global-setup.ts',
    // The tests share one code-server, and each writes its user settings.
    fileParallelism: false,
    isolate: false,
    testTimeout: 300_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: Number(process.env.VERSONA_PATIENCE ?? 60) * 1000, interval: 100 } },
  },
});
