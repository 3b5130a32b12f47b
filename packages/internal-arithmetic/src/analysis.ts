import type ts from 'typescript';

/** What is known about a program while one of its files is linted. An edit elsewhere makes it stale. */
export interface Analysis {
  readonly checker: ts.TypeChecker;
  readonly answers: Map<unknown, Map<ts.Node, unknown>>;
  /** Unannotated variables that are given values which their initializer's type cannot hold. */
  readonly untypedVariables: Set<ts.Node>;
}

type Question<Node, Answer> = (node: Node, analysis: Analysis) => Answer;

function answersTo(question: unknown, { answers }: Analysis): Map<ts.Node, unknown> {
  let known = answers.get(question);
  if (!known) answers.set(question, (known = new Map()));
  return known;
}

/** Returns a function that asks `question` once for each node. */
export function remembered<Node extends ts.Node, Answer>(question: Question<Node, Answer>): Question<Node, Answer> {
  return (node, analysis) => {
    const known = answersTo(question, analysis);
    if (known.has(node)) return known.get(node) as Answer;
    const answer = question(node, analysis);
    known.set(node, answer);
    return answer;
  };
}

/** Like `remembered`, for a question that can lead back to itself. The inner one is answered with `undefined`. */
export function rememberedWithCycles<Node extends ts.Node, Answer>(
  question: Question<Node, Answer | undefined>,
): Question<Node, Answer | undefined> {
  return (node, analysis) => {
    const known = answersTo(question, analysis);
    if (!known.has(node)) {
      known.set(node, undefined);
      known.set(node, question(node, analysis));
    }
    return known.get(node) as Answer | undefined;
  };
}
