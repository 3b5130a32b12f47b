// Java runs every initialiser of a class. Those whose work no needed code can see are left out.
import { initializersOf, isStatic } from '../java/sources.js';
import type { VariableSymbol } from '../java/symbols.js';
import type { Member, Node } from '../java/tree.js';
import { targetOf } from '../java/walk.js';
import { entryOf } from '../lookup.js';
import type { CodeGraph } from './code-graph.js';
import { type Effects, effectsOf } from './static-effects.js';

/** Reading a static field may start its class, and reading any other may meet null. */
function mayActByItself(node: Node): boolean {
  if (node.kind === 'field') return node.symbol.constant === undefined && node.target?.kind !== 'this';
  if (node.kind === 'binary') return node.operator === '/' || node.operator === '%';
  if (node.kind === 'newArray') return node.lengths.some(({ kind }) => kind !== 'literal');
  return ['element', 'length', 'cast', 'switchExpression'].includes(node.kind);
}

export class IdleInitializers {
  private readonly effects = new Map<Member, Effects>();

  /** The graph must have the code of the stubs too, since a stub that would have had an effect is reported. */
  constructor(private readonly graph: CodeGraph) {}

  /** The class's other initialisers have started already, and are judged by themselves. */
  private effectsOf(member: Member): Effects {
    const { graph } = this;
    const owner = graph.sources.ownerOf(member);
    const own = graph.runBy([member]);
    const startsOthers = [...own].some((it) => graph.classesStartedBy(it).some((started) => started !== owner));
    if (!startsOthers) return effectsOf(own, graph);
    const siblings = initializersOf(graph.sources.declarationOf(owner), true).filter((it) => it !== member);
    return effectsOf(new Set([...graph.setOffBy([member])].filter((it) => !siblings.includes(it))), graph);
  }

  /** Returns whether nothing can tell if an initialiser has run, so long as of its class only these fields are used. */
  canBeLeftOut(member: Member, neededFields: VariableSymbol[]): boolean {
    const { graph } = this;
    const nodes = graph.nodesOf(member);
    if (!isStatic(member)) {
      const acts = (node: Node): boolean =>
        targetOf(node) !== undefined || node.kind === 'call' || graph.calleesOf(node).length > 0;
      return member.kind === 'fieldDeclaration' && !nodes.some((node) => acts(node) || mayActByItself(node));
    }
    const { changed, isVisible } = entryOf(this.effects, member, () => this.effectsOf(member));
    const isUnseen = (field: VariableSymbol): boolean =>
      field.owner === graph.sources.ownerOf(member) && !neededFields.includes(field);
    return !isVisible && !nodes.some(({ kind }) => kind === 'throw') && [...changed].every(isUnseen);
  }
}
