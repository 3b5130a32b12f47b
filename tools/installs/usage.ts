import assert from 'node:assert';
import { join } from 'node:path';
import { manifestIn, PUBLIC_ENTRIES, ROOT, SCOPE } from '../workspace.js';
import type { Consumer } from './consumer.js';

/** Returns where `pnpm run pack:all` puts a package. */
export function tarball(folder: string): string {
  return join(ROOT, 'out', 'tarballs', `java-numerics-${folder}-${manifestIn().version}.tgz`);
}

/** A call into each package, and what Java prints for it. */
export const CALLS: Record<string, [call: string, printed: string]> = {
  'java-lang': ['intMultiply(0x12345679, 0x5bd1e995)', '-688687763'],
  'java-math': ['fma(0.1, 10, -1)', '5.551115123125783e-17'],
  'java-double': ['Double.valueOf("0x1.8p1")', '3.0'],
  'java-integer': ['Long.toHexString(-1n)', 'ffffffffffffffff'],
  'java-bignum': ['BigDecimal.valueOf(100)', '100.0'],
  'commons-number-utils': ['createNumber("010")', '8'],
  'java-text': ['format("%.2f", 1.005)', '1.01'],
  'java-util': ['Objects.hashCode("java-numerics")', '2106943057'],
  'java-bytes': ['ByteBuffer.allocate(4).putFloat(0.1).array()', '61,-52,-52,-51'],
  conformance: ['loadVectors({ filter: "Math.PI" })[0].check().passed', '1'],
  'eslint-plugin': ['configs.recommended.name', 'java-numerics/recommended'],
};

/** Loads every entry of these packages by `import` and by `require`, calls into each package, and checks the types. */
export async function assertUsable(consumer: Consumer, prefix: string, folders: string[]): Promise<void> {
  const entries = PUBLIC_ENTRIES.filter(({ folder }) => folders.includes(folder));
  const specifiers = entries.map(({ specifier }) => specifier.replace(SCOPE, prefix));
  const imports = specifiers.map((specifier, index) => `import * as entry${index} from '${specifier}';`);
  const requires = specifiers.map((specifier, index) => `const entry${index} = require('${specifier}');`);
  const calls = folders.map((folder) => `entry${entries.findIndex((it) => it.folder === folder)}.${CALLS[folder][0]}`);

  const prints = calls.map((call) => `console.log(String(${call}));`);
  const expected = folders.map((folder) => CALLS[folder][1]).join('\n');
  assert.equal(await consumer.node('use.mjs', [...imports, ...prints].join('\n')), expected);
  assert.equal(await consumer.node('use.cjs', [...requires, ...prints].join('\n')), expected);

  // An `any` would fit, and the unused directive would then be the error.
  const mistyped = calls.map(
    (_, index) => `// @ts-expect-error\nexport const typed${index}: symbol = result${index};\n`,
  );
  const results = calls.map((call, index) => `export const result${index} = ${call};`);
  await consumer.typeCheck([...imports, ...results, ...mistyped].join('\n'));
}
