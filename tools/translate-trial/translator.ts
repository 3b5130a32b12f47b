import type { CodeOptions, Jdk } from '@java-numerics/internal-jdk';
import { readJava, translate, type Translation } from '../../packages/translator/for-tools.js';
import { SCOPE } from '../workspace.js';

/** Translates as `java-translate` does when it is given no options. */
export async function translator(code: CodeOptions, jdk: Jdk): Promise<Translation> {
  return translate(await readJava(code, jdk), { members: [], replacements: new Map(), prefix: `${SCOPE}/` });
}
