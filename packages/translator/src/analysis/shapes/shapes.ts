import { isWritten } from '../../java/build.js';
import type { ClassSymbol } from '../../java/symbols.js';
import type { ClassDeclaration, Expression, Invocation, Node } from '../../java/tree.js';
import { isConstructor } from '../../java/types.js';
import { present } from '../../lookup.js';
import { ShapeTable } from './shape-table.js';
import { isNullable, mayHoldNull, type Shape } from './shape.js';

/** The places that the operands of one call go to. */
export interface CallShapes {
  /** One for each operand, with the receiver of a JDK method first. One that is passed as it is has its own. */
  operands: Shape[];
  /** The varargs array, if the last operands are its elements. */
  rest?: Shape;
  typeArguments: Shape[];
}

/** The shapes of a program's declarations, and of each expression in the code that is needed. */
export class Shapes extends ShapeTable {
  readonly values = new Map<Node, Shape>();
  /** The place that an assignment's target is, or that a `return`, a `yield` or an operand of a comparison goes to. */
  readonly places = new Map<Node, Shape>();
  readonly calls = new Map<Invocation, CallShapes>();

  of(node: Node): Shape {
    return present(this.values.get(node), `the shape of a ${node.kind}`);
  }

  placeOf(node: Node): Shape {
    return present(this.places.get(node), `the place of a ${node.kind}`);
  }

  ofCall(node: Invocation): CallShapes {
    return present(this.calls.get(node), `a call of ${node.method.name}`);
  }

  mayBeNull(node: Expression): boolean {
    const shape = this.values.get(node);
    return shape !== undefined && isNullable(shape);
  }

  mayHoldNull(node: Expression): boolean {
    return mayHoldNull(this.of(node));
  }

  /** Returns whether an enum's constants are their names: it has nothing else, and is never held as an `Object`. */
  isStringEnum(symbol: ClassSymbol): boolean {
    if (symbol.form !== 'enum') return false;
    if (!this.sources.has(symbol)) return symbol.name === 'java.math.RoundingMode' || !this.sources.isExternal(symbol);
    const { facts } = this.usesOf(symbol);
    return hasOnlyConstants(this.sources.declarationOf(symbol)) && !facts.has('exposed') && !facts.has('ordered');
  }
}

function hasOnlyConstants({ symbol, members }: ClassDeclaration): boolean {
  const isBare = (member: ClassDeclaration['members'][number]): boolean => {
    if (member.kind === 'fieldDeclaration')
      return member.symbol.isEnumConstant === true && member.value?.kind === 'new' && !member.value.body;
    return member.kind === 'class' || (member.kind === 'method' && isConstructor(member.symbol) && !isWritten(member));
  };
  return symbol.nesting !== 'anonymous' && symbol.interfaces.length === 0 && members.every(isBare);
}
