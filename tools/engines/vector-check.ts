// The vectors against our own packages, with no use of Node's API, so that a bundle of this runs anywhere.
import { type Outcome, outcomeOf } from '../../packages/conformance/src/check/outcome.js';
import type { Answer } from '../../packages/conformance/src/check/target.js';
import type { Suite } from '../../packages/conformance/src/format/vector-file.js';
import { packagesPort } from '../../packages/conformance/src/port/packages.js';
import { answerWith } from '../../packages/conformance/src/port/port.js';

export function checkSuite(suite: Suite): { answers: Answer[]; outcome: Outcome } {
  const implementation = packagesPort(suite.operation);
  const answers = suite.cases.map(({ args }) => answerWith(implementation, suite.operation, args));
  return { answers, outcome: outcomeOf(suite, answers) };
}

export function passes(suite: Suite): boolean {
  return checkSuite(suite).outcome.passed === suite.cases.length;
}
