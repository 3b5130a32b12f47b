// The `build` script of the translator's own package. It runs in that folder.
import { copyFileSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildTranslator } from './translator.js';

rmSync('dist', { recursive: true, force: true });
copyFileSync('../../NOTICE', 'NOTICE');
await buildTranslator(resolve('dist'));
