// Java hands some constructors values that the source does not show. These functions make them ordinary arguments.
import type { VariableSymbol } from '../java/symbols.js';
import type { ConstructorCall, Expression, Invocation, MethodDeclaration } from '../java/tree.js';

export function addLeadingParameters(constructor: MethodDeclaration, parameters: VariableSymbol[]): void {
  const { symbol } = constructor;
  symbol.asWritten ??= { ...symbol };
  symbol.parameterTypes = [...parameters.map(({ type }) => type), ...symbol.parameterTypes];
  constructor.parameters = [...parameters, ...constructor.parameters];
}

export function addLeadingArguments(invocation: Invocation, args: Expression[]): void {
  invocation.args = [...args, ...invocation.args];
  invocation.parameterTypes = [...args.map(({ type }) => type), ...invocation.parameterTypes];
}

/** Returns a constructor's `this(…)` or `super(…)`, which one with a compile error lacks. */
export function constructorCallOf({ body }: MethodDeclaration): ConstructorCall | undefined {
  return body?.statements.find((statement) => statement.kind === 'constructorCall');
}
