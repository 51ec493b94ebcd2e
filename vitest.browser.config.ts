import { defineConfig } from 'vitest/config';
import { alias } from './vitest.config.ts';

// These tests run in Node and drive the system's Chromium.
export default defineConfig({
  resolve: { alias },
  test: { include: ['test/browser/**/*.test.ts'], fileParallelism: false, testTimeout: 120_000, hookTimeout: 120_000 },
});
