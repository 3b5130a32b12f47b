// Runs vectors from bundles. A case runs once for each import that reaches its member, in a bundle that holds only that
// import and the classes that the case itself names.
import { type Call, callsOf, type Operation } from '@java-numerics/internal-jdk/calls';
import {
  answerWith,
  type Case,
  decodeValue,
  type Outcome,
  outcomeOf,
  packagesPort,
  type Port,
  type Suite,
} from '../../packages/conformance/for-tools.js';
import { type Bundle, type Import, isolatedBundles } from './isolated-bundles.js';
import { importsFor, remadeIn } from './literals.js';
import { type Route, routesTo } from './routes.js';

/** The cases of one suite that take the same route to its member, and need the same imports. */
interface Trial {
  readonly suite: Suite;
  readonly route: Route;
  readonly imports: Import[];
}

export interface TrialOutcome extends Outcome {
  /** The import under test. An instance's member has none. */
  readonly from: Import | undefined;
  /** All that the bundle was made of. */
  readonly imports: Import[];
}

/** Calls of the suite's own member take the route under test, and the others their first. */
function routeOf(operation: Operation, subject: Operation, tested: Route): Route {
  const isSubject = operation.className === subject.className && operation.member === subject.member;
  return isSubject ? tested : routesTo(operation, subject.release)[0];
}

function importsOfCall({ operation, args }: Call, subject: Operation, tested: Route): Import[] {
  const [style] = packagesPort(subject).styles;
  const literals = importsFor(args.map((token, at) => decodeValue(token, operation.argumentTypes[at], style)));
  const from = operation.kind === 'builtin' ? undefined : routeOf(operation, subject, tested).from;
  return from ? [from, ...literals] : literals;
}

function importsOfCase({ args }: Case, subject: Operation, tested: Route): Import[] {
  const imports = callsOf(subject, args).flatMap((call) => importsOfCall(call, subject, tested));
  return [...new Set(imports)].sort();
}

function trialsOn(route: Route, suite: Suite): Trial[] {
  const trials = new Map<string, Trial>();
  for (const vector of suite.cases) {
    const imports = importsOfCase(vector, suite.operation, route);
    const trial = trials.get(imports.join()) ?? { suite: { ...suite, cases: [] }, route, imports };
    trial.suite.cases.push(vector);
    trials.set(imports.join(), trial);
  }
  return [...trials.values()];
}

function trialsOf(suite: Suite): Trial[] {
  return routesTo(suite.operation, suite.operation.release).flatMap((route) => trialsOn(route, suite));
}

function portOf(bundle: Bundle, subject: Operation, tested: Route): Port {
  return {
    styles: packagesPort(subject).styles,
    implementationOf(operation) {
      const { from, call } = routeOf(operation, subject, tested);
      return (args) => call(from && bundle[from], remadeIn(bundle, args) as unknown[]);
    },
  };
}

function outcomeIn(bundle: Bundle, { suite, route, imports }: Trial): TrialOutcome {
  const port = portOf(bundle, suite.operation, route);
  const answers = suite.cases.map(({ args }) => answerWith(port, suite.operation, args));
  return { ...outcomeOf(suite, answers), from: route.from, imports };
}

/** Runs the suites from bundles of the packages that code in `resolveDir` would import. */
export async function checkInBundles(suites: Suite[], resolveDir?: string): Promise<TrialOutcome[]> {
  const trials = suites.flatMap(trialsOf);
  const lists = new Map(trials.map(({ imports }) => [imports.join(), imports]));
  const bundles = await isolatedBundles([...lists.values()], resolveDir);
  const keys = [...lists.keys()];
  return trials.map((trial) => outcomeIn(bundles[keys.indexOf(trial.imports.join())], trial));
}
