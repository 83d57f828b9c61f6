import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 90_000,
    hookTimeout: 90_000,
    // Most tests wait on sockets and child processes, not on the CPU.
    maxWorkers: 3,
    // A zone far from UTC exposes any date that is read as local time.
    env: { TZ: 'Pacific/Auckland' },
  },
});
