import type { Random } from '../../../packages/conformance/for-tools.js';
import { sample } from './choices.js';
import { commented } from './comments.js';
import { entryMethod } from './entry.js';
import { constructors } from './features/constructors.js';
import { enums } from './features/enums.js';
import { exceptions } from './features/exceptions.js';
import { functions } from './features/functions.js';
import { generics } from './features/generics.js';
import { helpers } from './features/helpers.js';
import { hierarchy } from './features/hierarchy.js';
import { interfaces } from './features/interfaces.js';
import { nested } from './features/nested.js';
import { overloads } from './features/overloads.js';
import { records } from './features/records.js';
import { statics } from './features/statics.js';
import { LOG_CLASS } from './log.js';
import { typeDeclaration } from './members.js';
import { emptyScope, type Scope } from './scope.js';

/** Each returns its types, and adds to the scope's world the ways to use them. */
const FEATURES = [
  constructors,
  enums,
  exceptions,
  functions,
  generics,
  helpers,
  hierarchy,
  interfaces,
  nested,
  overloads,
  records,
  statics,
];

/** No feature is added once the types have this many lines. */
const ENOUGH_LINES = 50;
const MOST_FEATURES = 3;
const IMPORTS = 'import java.util.Arrays;\nimport java.util.function.*;';
const FILE_SUFFIXES = ['', 'Parts', 'Extras'];

function typesOf(scope: Scope): string[] {
  const declarations: string[] = [];
  for (const feature of sample(scope.random, FEATURES, MOST_FEATURES)) {
    if (declarations.join('\n').split('\n').length < ENOUGH_LINES) declarations.push(...feature(scope));
  }
  return [...declarations, LOG_CLASS];
}

function indented(source: string): string {
  let level = 0;
  const lines = source.split('\n').map((line) => {
    if (line.startsWith('}')) level--;
    const result = line === '' ? line : '  '.repeat(level) + line;
    if (line.endsWith('{')) level++;
    return result;
  });
  return `${lines.join('\n')}\n`;
}

/** Returns the files of a program by their paths. Its entry is `run` in the class `name`. */
export function randomProgram(random: Random, packageName: string, name: string): Map<string, string> {
  const scope = emptyScope(random);
  const types = sample(random, typesOf(scope));
  const areNested = random.chance(0.2);
  const members = areNested ? types.map((type) => `static ${type}`) : [];
  const contents = random.list(areNested ? 1 : random.between(1, FILE_SUFFIXES.length), (): string[] => []);
  contents[0].push(typeDeclaration(`public class ${name}`, [...members, entryMethod(scope)]));
  if (!areNested)
    types.forEach((type, position) => contents[(position + 1) % contents.length].push(commented(random, type)));
  return new Map(
    contents.map((declarations, position) => [
      `${packageName}/${name}${FILE_SUFFIXES[position]}.java`,
      indented([`package ${packageName};`, IMPORTS, ...declarations].join('\n\n')),
    ]),
  );
}
