// What a test has shown about a local variable where it is read: that it is not null, or is of some class.
import type { ClassSymbol, VariableSymbol } from '../java/symbols.js';
import type { Expression, Node, Statement } from '../java/tree.js';
import { classOf } from '../java/types.js';
import { childrenOf, nodesIn, targetOf } from '../java/walk.js';

interface Guard {
  variable: VariableSymbol;
  /** With none, the guard says only that the variable is not null. */
  instanceOf?: ClassSymbol;
}

/** For each read of a local variable that is known not to be null, the classes that it is known to be of. */
export type Guards = Map<Expression, ClassSymbol[]>;

function isNull(node: Expression): boolean {
  return node.kind === 'literal' && node.value === null;
}

/** Returns the operand that `==` or `!=` compares with `null`. */
export function nullTestOf(node: Node): Expression | undefined {
  if (node.kind !== 'binary' || (node.operator !== '==' && node.operator !== '!=')) return undefined;
  return isNull(node.right) ? node.left : isNull(node.left) ? node.right : undefined;
}

function assignedIn(node: Node): Set<VariableSymbol> {
  const targets = nodesIn(node).map(targetOf);
  return new Set(targets.flatMap((target) => (target?.kind === 'local' ? [target.symbol] : [])));
}

function surviving(guards: Guard[], node: Node): Guard[] {
  if (guards.length === 0) return guards;
  const assigned = assignedIn(node);
  return guards.filter(({ variable }) => !assigned.has(variable));
}

function shownBy(test: Expression, outcome: boolean): Guard[] {
  const tested = nullTestOf(test);
  if (test.kind === 'unary' && test.operator === '!') return shownBy(test.operand, !outcome);
  if (test.kind === 'instanceOf' && test.operand.kind === 'local' && outcome) {
    return [{ variable: test.operand.symbol, instanceOf: classOf(test.pattern.type) }];
  }
  if (test.kind !== 'binary') return [];
  if (tested?.kind === 'local') return outcome === (test.operator === '!=') ? [{ variable: tested.symbol }] : [];
  if (test.operator !== (outcome ? '&&' : '||')) return [];
  return [...surviving(shownBy(test.left, outcome), test.right), ...shownBy(test.right, outcome)];
}

export function endsInJump(statement: Statement | undefined): boolean {
  if (statement?.kind === 'block') return endsInJump(statement.statements.at(-1));
  if (statement?.kind === 'if') return endsInJump(statement.whenTrue) && endsInJump(statement.whenFalse);
  return statement !== undefined && ['return', 'throw', 'break', 'continue', 'yield'].includes(statement.kind);
}

function isNeverNull(node: Expression): boolean {
  const { kind, type } = node;
  return (
    type.kind === 'primitive' ||
    ['new', 'newArray', 'binary', 'this'].includes(kind) ||
    (kind === 'literal' && !isNull(node))
  );
}

class Walk {
  readonly found: Guards = new Map();

  private visitBranches(test: Expression, branches: (Node | undefined)[], guards: Guard[]): Guard[][] {
    const common = this.visit(test, guards);
    return branches.map((branch, at) => {
      const own = [...common, ...shownBy(test, at === 0)];
      return branch ? this.visit(branch, own) : own;
    });
  }

  /** Returns the guards that hold after the node. */
  visit(node: Node, guards: Guard[]): Guard[] {
    switch (node.kind) {
      case 'local': {
        const own = guards.filter(({ variable }) => variable === node.symbol);
        if (own.length > 0)
          this.found.set(
            node,
            own.flatMap(({ instanceOf }) => instanceOf ?? []),
          );
        return guards;
      }
      case 'block':
        return node.statements.reduce((held, statement) => this.visit(statement, held), guards);
      case 'expression':
        return this.visit(node.expression, guards);
      case 'assignment': {
        if (node.target.kind !== 'local' || node.operator) break;
        const { symbol } = node.target;
        const others = this.visit(node.value, guards).filter(({ variable }) => variable !== symbol);
        return isNeverNull(node.value) ? [...others, { variable: symbol }] : others;
      }
      case 'if': {
        const [afterTrue, afterFalse] = this.visitBranches(node.test, [node.whenTrue, node.whenFalse], guards);
        if (endsInJump(node.whenTrue)) return afterFalse;
        if (endsInJump(node.whenFalse)) return afterTrue;
        return afterTrue.filter((a) =>
          afterFalse.some((b) => a.variable === b.variable && a.instanceOf === b.instanceOf),
        );
      }
      case 'conditional':
        this.visitBranches(node.test, [node.whenTrue, node.whenFalse], guards);
        return surviving(guards, node);
      case 'binary':
        if (node.operator !== '&&' && node.operator !== '||') break;
        this.visitBranches(node.left, node.operator === '&&' ? [node.right] : [undefined, node.right], guards);
        return surviving(guards, node);
      case 'while':
        this.visitBranches(node.test, [node.body], surviving(guards, node));
        return surviving(guards, node);
    }
    // Elsewhere the children may run in any order, or again and again.
    const lasting = surviving(guards, node);
    for (const child of childrenOf(node)) this.visit(child, lasting);
    return lasting;
  }
}

export function guardsIn(members: Iterable<Node>): Guards {
  const walk = new Walk();
  for (const member of members) walk.visit(member, []);
  return walk.found;
}
