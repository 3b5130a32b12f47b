// The one place where typing leads back to itself. Each question needs the others:
//
//   `a + b` has its type from the declaration of `a`, and `const a = b * 2` from an expression.
//   `new Map()` has its type arguments from its place, and the place in `m = …` from the expression `m`.
//   The `x` of `xs.map((x) => …)` is declared by its place, and the place in `const m: T = …` by a declaration.
//
// Only this file imports the three functions that work out the answers. Every other asks a `Typing`.
import type ts from 'typescript';
import { remembered, rememberedWithCycles } from '../analysis.js';
import type { Typing } from '../types/typing.js';
import { typeOfDeclaration } from './declarations.js';
import { typeOfPlace } from './expected.js';
import { typeOfExpression } from './expressions.js';
import { outgrownVariables } from './outgrown.js';

const rememberedType = remembered(typeOfExpression);
const rememberedPlace = rememberedWithCycles(typeOfPlace);

function newTyping(checker: ts.TypeChecker, untypedVariables: ReadonlySet<ts.Node>): Typing {
  const typing: Typing = {
    checker,
    answers: new Map(),
    untypedVariables,
    typeOf: (node) => rememberedType(node, typing),
    declaredType: (declaration, bindings) => typeOfDeclaration(declaration, bindings, typing),
    expectedType: (node) => rememberedPlace(node, typing),
  };
  return typing;
}

/** Returns the typing under which a file is reviewed. */
export function typingFor(file: ts.SourceFile, checker: ts.TypeChecker): Typing {
  let typing = newTyping(checker, new Set());
  // A variable that loses its type can cost another its own, so the typing starts again until none does.
  for (;;) {
    const outgrown = outgrownVariables(file, typing);
    if (outgrown.length === 0) return typing;
    typing = newTyping(checker, new Set([...typing.untypedVariables, ...outgrown]));
  }
}
