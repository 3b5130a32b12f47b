// The vectors against our own packages, with no use of Node's API, so that a bundle of this runs anywhere.
import {
  type Answer,
  answerWith,
  type Outcome,
  outcomeOf,
  packagesPort,
  type Suite,
} from '../../packages/conformance/for-tools.js';

export function checkSuite(suite: Suite): { answers: Answer[]; outcome: Outcome } {
  const implementation = packagesPort(suite.operation);
  const answers = suite.cases.map(({ args }) => answerWith(implementation, suite.operation, args));
  return { answers, outcome: outcomeOf(suite, answers) };
}

export function passes(suite: Suite): boolean {
  return checkSuite(suite).outcome.passed === suite.cases.length;
}
