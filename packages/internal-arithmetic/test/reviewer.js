// Reviews and fixes texts, as a tool without ESLint would.
import { review } from '../src/index.ts';
import { compilerFor, typeErrorsIn } from './programs.js';

/** As many as `eslint --fix` makes. */
const MOST_PASSES = 10;

/** Returns the text with edits applied, which must be in order. */
export function applied(text, edits) {
  return edits.reduceRight((it, edit) => it.slice(0, edit.range[0]) + edit.text + it.slice(edit.range[1]), text);
}

/** Returns the edits of one pass: those of each finding that starts after the last one taken has ended. */
export function editsOfOnePass(findings) {
  const startOf = (edits) => edits[0].range[0];
  const endOf = (edits) => edits.at(-1).range[1];
  const fixes = findings.map(({ edits }) => edits).filter((edits) => edits.length > 0);
  const taken = [];
  for (const edits of fixes.sort((a, b) => startOf(a) - startOf(b) || endOf(a) - endOf(b))) {
    if (taken.length === 0 || startOf(edits) > endOf(taken)) taken.push(...edits);
  }
  return taken;
}

/** Returns a reviewer for texts. Its arguments are those of `compilerFor`. */
export function reviewerFor(expected, others) {
  const compiled = compilerFor(expected, others);
  const findingsOf = (text, options) => {
    const { program, file } = compiled(text);
    return review(program, file, options);
  };
  return {
    findingsOf,
    typeErrorsOf: (text) => typeErrorsIn(compiled(text)),
    /** Returns the fixed text, the findings that are left, and as `fixers` the rules that offered edits. */
    fix(text, options) {
      const fixers = [];
      let output = text;
      for (let pass = 0; pass <= MOST_PASSES; pass++) {
        const findings = findingsOf(output, options);
        const fixable = findings.filter(({ edits }) => edits.length > 0);
        if (fixable.length === 0) return { output, findings, fixers };
        fixers.push(...fixable.map(({ rule }) => rule));
        output = applied(output, editsOfOnePass(fixable));
      }
      throw new Error(`Edits are left after ${MOST_PASSES} passes:\n${output}`);
    },
  };
}
