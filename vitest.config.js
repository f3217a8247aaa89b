import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

/** The generated test takes about as long as all the others, so it must not be left until last. */
class GeneratedTestFirst extends BaseSequencer {
  async sort(files) {
    const isGenerated = ({ moduleId }) => Number(moduleId.endsWith('judged-rules.test.ts'));
    return (await super.sort(files)).sort((a, b) => isGenerated(b) - isGenerated(a));
  }
}

export default defineConfig({
  test: {
    include: ['src/**/*.test.ts', 'test/**/*.test.ts'],
    globalSetup: ['test/support/find-browser.js'],
    setupFiles: ['test/support/seed.ts'],
    maxWorkers: '100%',
    // The core keeps no state between runs, and loading it anew for each file would take minutes.
    isolate: false,
    // A simulation makes much short-lived garbage.
    execArgv: ['--max-semi-space-size=64'],
    restoreMocks: true,
    sequence: { sequencer: GeneratedTestFirst },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
