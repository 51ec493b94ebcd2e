import { defineConfig } from 'vitest/config';

// These tests install the package outside the checkout, so they need git and the npm registry.
export default defineConfig({
  test: { include: ['test/package/*.test.ts'], testTimeout: 120_000, hookTimeout: 900_000 },
});
