import type ts from 'typescript';

/** What is known about a program while one of its files is reviewed. An edit elsewhere makes it stale. */
export interface Analysis {
  readonly checker: ts.TypeChecker;
  /** For each remembered question, its answers by node. */
  readonly answers: Map<unknown, Map<ts.Node, unknown>>;
}

type Question<Node, Answer, Context> = (node: Node, context: Context) => Answer;

function answersTo(question: unknown, { answers }: Analysis): Map<ts.Node, unknown> {
  let known = answers.get(question);
  if (!known) answers.set(question, (known = new Map()));
  return known;
}

/** Returns a function that asks `question` once for each node. */
export function remembered<Node extends ts.Node, Answer, Context extends Analysis = Analysis>(
  question: Question<Node, Answer, Context>,
): Question<Node, Answer, Context> {
  return (node, context) => {
    const known = answersTo(question, context);
    if (known.has(node)) return known.get(node) as Answer;
    const answer = question(node, context);
    known.set(node, answer);
    return answer;
  };
}

/** Like `remembered`, for a question that can lead back to itself. The inner one is answered with `undefined`. */
export function rememberedWithCycles<Node extends ts.Node, Answer, Context extends Analysis = Analysis>(
  question: Question<Node, Answer | undefined, Context>,
): Question<Node, Answer | undefined, Context> {
  return (node, context) => {
    const known = answersTo(question, context);
    if (!known.has(node)) {
      known.set(node, undefined);
      known.set(node, question(node, context));
    }
    return known.get(node) as Answer | undefined;
  };
}
