import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** Imports a MATLAB file as its text, as the build does. */
const matlabText = {
  name: 'matlab-text',
  transform: (source, id) => (id.endsWith('.m') ? `export default ${JSON.stringify(source)};` : undefined),
};

const project = (name, options) => ({
  plugins: [matlabText],
  test: { name, include: [`test/${name}/**/*.test.ts`], testTimeout: 120_000, hookTimeout: 300_000, ...options },
});

export default defineConfig({
  test: {
    // Much of a test's time is spent waiting, so the core that Vitest would leave free is worth using.
    maxWorkers: Math.min(availableParallelism(), 4),
    projects: [
      project('unit', { isolate: false }),
      project('browser', { expect: { poll: { timeout: 30_000 } } }),
      project('vscode', { expect: { poll: { timeout: 30_000 } } }),
    ],
  },
});
