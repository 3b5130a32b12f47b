// The passes that rewrite Java as simpler Java, so that the later ones have fewer cases.
import { Sources } from '../java/sources.js';
import type { SourceFile } from '../java/tree.js';
import { addAnonymousConstructors } from './anonymous-constructors.js';
import { anonymousFunctionsToLambdas } from './anonymous-functions.js';
import { passCaptures } from './captures.js';
import { foldDefaultArguments } from './default-arguments.js';
import { spellOutEnums } from './enums.js';
import { spellOutRecords } from './records.js';
import { dropSerialization } from './serialization.js';

const PASSES = [
  dropSerialization,
  anonymousFunctionsToLambdas,
  addAnonymousConstructors,
  spellOutRecords,
  foldDefaultArguments,
  spellOutEnums,
  passCaptures,
];

/** Changes the trees in place, and returns their index. */
export function desugar(files: SourceFile[], replacements: Map<string, string>): Sources {
  for (const pass of PASSES) pass(new Sources(files, replacements));
  return new Sources(files, replacements);
}
