// Builds everything into dist/, or with --cli only the program.
import { build } from './build/parts.js';

await build(process.argv.includes('--cli') ? ['cli'] : ['cli', 'web', 'types']);
