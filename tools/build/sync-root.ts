import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../workspace.js';
import { derivedRootManifest } from './root-manifest.js';

writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(derivedRootManifest(), null, 2)}\n`);
