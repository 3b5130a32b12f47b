// Changesets versions the packages together, but not the root.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, ROOT } from '../workspace.js';

const { version } = manifestIn('packages', 'java-lang');
writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify({ ...manifestIn(), version }, null, 2)}\n`);
