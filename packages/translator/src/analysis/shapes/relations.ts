// What follows for two shapes when a value goes from one to the other.
import type { ClassSymbol } from '../../java/symbols.js';
import { isSubtype, OBJECT, primitiveOf } from '../../java/types.js';
import type { Observation } from '../../jdk/mapping.js';
import { entryOf } from '../../lookup.js';
import type { ShapeTable } from './shape-table.js';
import { Cell, type Shape } from './shape.js';

export function isSameKind({ type: a }: Shape, { type: b }: Shape): boolean {
  if (a.kind === 'class' && b.kind === 'class') return a.symbol.name === b.symbol.name;
  return a === b || (a.kind === 'array' && b.kind === 'array');
}

function cellsIn(shape: Shape): Cell[] {
  return [shape.uses, ...shape.parts.flatMap(cellsIn)];
}

export class Relations {
  /** For each class, whether a cast brings its instances back from a type that forgets their type arguments. */
  private readonly recoveries = new Map<ClassSymbol, Cell>();

  constructor(private readonly table: ShapeTable) {}

  /** Notes what is done with a value. A box by itself needs no note, since it can be made on the spot. */
  observe(shape: Shape, observation: Observation): void {
    if (shape.type.kind !== 'variable' && primitiveOf(shape.type)) return;
    const cell = new Cell();
    cell.add(observation);
    this.table.spreadUses(cell, shape);
  }

  /** A value of one shape is stored in a place of the other, and can be converted on its way. */
  flow(from: Shape, to: Shape): void {
    if (from.type.kind === 'primitive' || to.type.kind === 'primitive') return;
    if (from.type.kind === 'null') return to.values.add('null');
    from.values.flowTo(to.values);
    this.relate(from, to);
  }

  /** Two places hold the very same values, so they must hold them in one form. */
  unify(a: Shape, b: Shape): void {
    a.values.join(b.values);
    this.alignForms(a, b);
  }

  alignForms(a: Shape, b: Shape): void {
    if (isSameKind(a, b)) a.uses.join(b.uses);
    else for (const { type, uses } of [a, b]) if (primitiveOf(type) && type.kind === 'class') uses.add('exposed');
    this.relate(a, b);
  }

  private relate(from: Shape, to: Shape): void {
    if (isSameKind(from, to)) {
      from.parts.forEach((part, at) => to.parts[at] && this.unify(part, to.parts[at]));
      const [own, wanted] = [from.parts[0]?.type, to.parts[0]?.type];
      if (from.type.kind === 'array' && own.kind === 'class' && !isSubtype(wanted, own)) to.values.add(own);
    } else if (!this.relateToAncestor(from, to, false) && !this.relateToAncestor(to, from, true)) {
      for (const shape of [from, to]) this.expose(shape);
    }
  }

  private expose(shape: Shape): void {
    this.observe(shape, 'exposed');
    for (const cell of shape.parts.flatMap(cellsIn)) cell.add('exposed');
  }

  private relateToAncestor(lower: Shape, upper: Shape, isCast: boolean): boolean {
    const { sources } = this.table;
    if (upper.type.kind !== 'class') return false;
    const seen = this.table.asSuper(lower, upper.type.symbol);
    if (!seen) return false;
    if (upper.type.symbol.name !== OBJECT)
      seen.parts.forEach((part, at) => upper.parts[at] && this.unify(part, upper.parts[at]));

    const isOwnClass = lower.type.kind === 'class' && sources.has(lower.type.symbol);
    const forgetsForm =
      lower.type.kind === 'variable' || (lower.type.kind === 'class' && lower.type.symbol.form === 'enum');
    if (forgetsForm && !sources.has(upper.type.symbol)) lower.uses.add('exposed');
    if (lower.type.kind !== 'class') return true;

    const kept = new Set(upper.type.symbol.name === OBJECT ? [] : seen.parts.flatMap(cellsIn));
    const recovery = entryOf(this.recoveries, lower.type.symbol, () => new Cell());
    const forgotten = lower.parts.flatMap(cellsIn).filter((cell) => !kept.has(cell));
    // The JDK looks into its own containers wherever they end up.
    if (isCast || !isOwnClass) recovery.add('exposed');
    for (const cell of forgotten) recovery.flowTo(cell);
    return true;
  }
}
