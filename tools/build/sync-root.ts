import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifestIn, ROOT } from '../workspace.js';
import { derivedRootManifest } from './root-manifest.js';

writeFileSync(join(ROOT, 'package.json'), `${JSON.stringify(derivedRootManifest(), null, 2)}\n`);

// A constant, unlike a read of the manifest, is there in every build of the plugin and in any bundle.
writeFileSync(
  join(ROOT, 'packages', 'eslint-plugin', 'src', 'version.ts'),
  `// Written by \`pnpm run sync-root\`.\nexport const VERSION = '${manifestIn().version}';\n`,
);
