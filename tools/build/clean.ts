// On a cache hit turbo writes over `dist` without emptying it, and the files of another commit would be shipped.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { FOLDERS, ROOT } from '../workspace.js';

for (const folder of FOLDERS) rmSync(join(ROOT, 'packages', folder, 'dist'), { recursive: true, force: true });
