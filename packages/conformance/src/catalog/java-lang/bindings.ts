import * as lang from '@java-numerics/java-lang';
import { StringBuilder } from '@java-numerics/java-lang/string';
import type { Bindings } from '../../port/binding.js';
import { EXCEPTION_CLASSES } from './exceptions.js';

/** Returns the name under which `java-lang` exports one of its exceptions. */
export function exceptionExport(className: string): string {
  return className.replace(/^.*\./, '').replace(/^Error$/, 'JavaError');
}

export const JAVA_LANG_BINDINGS: Bindings = {
  'java.lang.StringBuilder': { members: StringBuilder, typedArrays: true },
  'java.lang.System': { members: lang.System, typedArrays: true },
  'java.lang.AssertionError': { members: lang.AssertionError },
  ...Object.fromEntries(
    EXCEPTION_CLASSES.map((name) => [name, { members: lang[exceptionExport(name) as 'Throwable'] }]),
  ),
};
