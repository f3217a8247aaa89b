import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { licencesOf } from './scripts/build/licences.js';

const licences = {
  name: 'licences',
  generateBundle(_, bundle) {
    const files = Object.values(bundle).flatMap((output) => output.moduleIds ?? []);
    this.emitFile({ type: 'asset', fileName: 'licences.txt', source: licencesOf(files) });
  },
};

export default defineConfig({
  root: 'src/web',
  base: './',
  plugins: [react(), licences],
  logLevel: 'warn',
  build: { outDir: '../../dist/web', emptyOutDir: true, chunkSizeWarningLimit: 1200 },
});
