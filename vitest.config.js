import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.{ts,tsx}'],
    env: { PIRP_RUNTIME_DIR: fileURLToPath(new URL('dist', import.meta.url)), PIRP_STRICT: '1' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
