import type { Plan } from '../analysis/plan.js';
import { isConstantBody } from '../java/sources.js';
import type { ClassSymbol } from '../java/symbols.js';
import type { ClassDeclaration, Member, SourceFile } from '../java/tree.js';
import { variablesDeclaredBy } from '../java/walk.js';
import { entryOf, groupedBy, present } from '../lookup.js';
import type { Refusal } from '../refusal.js';
import type { Warning } from '../translation.js';
import { declarationsOf } from './classes/classes.js';
import { ClassContext } from './classes/context.js';
import { Comments } from './comments.js';
import { type FileContext, Scope } from './scope.js';
import { Uses } from './uses.js';

export interface WrittenClass {
  symbol: ClassSymbol;
  comments: string;
  /** Each without its `export`. */
  declarations: string[];
  uses: Uses;
}

export interface Written {
  /** In the order of the sources. */
  classes: WrittenClass[];
  headers: Map<SourceFile, string>;
  warnings: Warning[];
  /** If there are any, the classes are incomplete. */
  refusals: Map<Member, Refusal>;
}

export function writeClasses(plan: Plan): Written {
  const { sources, needs, graph, shapes, request } = plan;
  const warnings: Warning[] = [];
  const refusals = new Map<Member, Refusal>();
  const membersByFile = groupedBy(needs.members, (member) => sources.fileOf(sources.ownerOf(member)));
  const files = new Map<SourceFile, FileContext>();
  const contextOf = (file: SourceFile): FileContext =>
    entryOf(files, file, () => {
      const nodes = (membersByFile.get(file) ?? []).flatMap((member) => [member, ...graph.nodesOf(member)]);
      const variableNames = new Set(nodes.flatMap(variablesDeclaredBy).map(({ name }) => name));
      return { plan, comments: new Comments(file), variableNames, warnings, refusals, typeVariableNames: new Map() };
    });

  const written = new Map<ClassDeclaration, WrittenClass>();
  const isValueUsed = (symbol: ClassSymbol): boolean =>
    request.exported.includes(symbol) ||
    [...written.values()].some(({ uses }) => [...uses.byAlias.values()].some((it) => it.from === symbol && it.isValue));
  const write = (declaration: ClassDeclaration): void => {
    const { symbol } = declaration;
    const file = contextOf(sources.fileOf(symbol));
    const uses = new Uses();
    const comments = symbol.nesting === 'anonymous' ? '' : file.comments.above(declaration);
    const declarations = declarationsOf(
      new ClassContext(declaration, file, uses),
      shapes.isStringEnum(symbol) && isValueUsed(symbol),
    );
    written.set(declaration, { symbol, comments, declarations, uses });
  };

  const all = needs.classes.filter(({ symbol }) => !isConstantBody(symbol));
  for (const { symbol } of all) nameTypeVariables(symbol, contextOf(sources.fileOf(symbol)));
  // A local class takes its comments before the method around it can. A string enum waits to see how it is used.
  all
    .filter(({ symbol }) => !shapes.isStringEnum(symbol))
    .reverse()
    .forEach(write);
  all.filter(({ symbol }) => shapes.isStringEnum(symbol)).forEach(write);
  const headers = new Map([...files].map(([file, { comments }]) => [file, comments.header]));
  return { classes: all.map((it) => present(written.get(it))), headers, warnings, refusals };
}

/** The variables that a class borrows keep their names, and its own give way. */
function nameTypeVariables(symbol: ClassSymbol, file: FileContext): void {
  const { sources } = file.plan;
  const scope = new Scope(file, symbol, new Uses());
  for (const variable of [...sources.borrowedVariablesOf(symbol), ...symbol.typeParameters])
    scope.nameOfTypeVariable(variable);
}
