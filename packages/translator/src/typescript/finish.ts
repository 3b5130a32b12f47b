// The passes over the written TypeScript.
import { review, RULES } from '@java-numerics/internal-arithmetic';
import ts from 'typescript';
import { shieldedComparisons } from './angle-brackets.js';
import { arithmeticFixes, idleNumberAssertions } from './arithmetic.js';
import { idleAssertions } from './idle-assertions.js';
import { tidiedImports } from './imports.js';
import { Project } from './project.js';
import { typeErrorMends } from './type-errors.js';

/** Each round mends a level of nesting, and real code needs two or three. */
const ROUNDS = 20;

/** These include the rule for arithmetic on a plain `number`, which would mean that an operator was left unfixed. */
const ALL_RULES = RULES.map(({ name }) => name);

/** Something that the compiler or the plugin still reports in a module. */
export interface Leftover {
  module: string;
  message: string;
}

export interface Finished {
  texts: Map<string, string>;
  leftovers: Leftover[];
}

function reportsOn(file: ts.SourceFile, program: ts.Program, ignoredModules: string[]): string[] {
  const quote = (start: number): string => file.text.slice(start, start + 60).split('\n')[0];
  const isAboutOwnModule = ({ start = 0, length = 0 }: ts.Diagnostic): boolean =>
    ignoredModules.includes(file.text.slice(start + 1, start + length - 1));
  const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].filter(
    (it) => !isAboutOwnModule(it),
  );
  return [
    ...errors.map(
      (it) =>
        `TypeScript reports TS${it.code} at \`${quote(it.start ?? 0)}\`: ${ts.flattenDiagnosticMessageText(it.messageText, ' ')}`,
    ),
    ...review(program, file, { rules: ALL_RULES }).map(
      (it) => `The rule ${it.rule} reports \`${quote(it.range[0])}\`: ${it.message}`,
    ),
  ];
}

/** `ownModules` are those of `--replace`, which the program cannot see. */
export function finish(
  texts: Map<string, string>,
  prefix: string,
  ownModules: string[],
  onProgress?: (activity: string) => void,
): Finished {
  const project = new Project(new Map(texts), prefix);
  onProgress?.("Giving the code Java's arithmetic");
  project.edit(idleNumberAssertions);
  project.settle(arithmeticFixes, ROUNDS);
  onProgress?.('Checking its types');
  project.edit((file, program) => [...tidiedImports(file), ...idleAssertions(file, program)]);
  project.edit(shieldedComparisons);
  project.settle(typeErrorMends, ROUNDS);

  const leftovers: Leftover[] = [];
  project.edit((file, program) => {
    const module = file.fileName.slice(file.fileName.lastIndexOf('/') + 1);
    leftovers.push(...reportsOn(file, program, ownModules).map((message) => ({ module, message })));
    return [];
  });
  return { texts: project.texts, leftovers };
}

/** Parses the declarations that nearly every translation needs. */
export function warmUp(): void {
  const text = ['java-lang', 'java-lang/translated', 'java-double', 'java-integer', 'java-math']
    .map((it) => `import '${it}';`)
    .join('');
  new Project(new Map([['warm-up.ts', text]]), '').program().getTypeChecker();
}
