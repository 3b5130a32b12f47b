import type { Jdk } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import type { Problem } from './messages.js';

function explain(problem: Problem, classNames: string[], jdk: Jdk): string {
  const causes = problem.causes.join(', caused by ');
  if (problem.code === 'too-new-for-jdk') {
    return `JDK ${jdk.version} in ${jdk.home} is too old: ${causes}. Choose a later one, with JAVA_HOME or --jdk.`;
  }
  if (problem.code !== 'missing') return `cannot run ${classNames.join(', ')}: ${causes}`;
  const { className } = problem;
  if (classNames.includes(className)) {
    return `Cannot load ${className}: ${causes}. Check where you said it is, and that --class includes the package, as in shop.Invoice or shop.Invoice$Line.`;
  }
  return `the class ${className} is missing (${problem.causes[0]}). Add what holds it, with --classpath, --source or --maven.`;
}

/** The user's classes cannot be loaded or run. */
export class JavaProblem extends InputError {
  readonly code: Problem['code'];

  constructor(problem: Problem, classNames: string[], jdk: Jdk) {
    super(explain(problem, classNames, jdk));
    this.code = problem.code;
  }
}
