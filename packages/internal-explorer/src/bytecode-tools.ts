import type { Library } from '@java-numerics/internal-jdk';

const JACOCO_VERSION = '0.8.16';
const ASM_VERSION = '9.11.1';

/** What aims the inputs and measures the coverage. */
export const BYTECODE_TOOLS: Library[] = [
  ...['core', 'report'].map((part) => ({
    group: 'org.jacoco',
    artifact: `org.jacoco.${part}`,
    version: JACOCO_VERSION,
  })),
  ...['asm', 'asm-commons', 'asm-tree'].map((artifact) => ({ group: 'org.ow2.asm', artifact, version: ASM_VERSION })),
];
