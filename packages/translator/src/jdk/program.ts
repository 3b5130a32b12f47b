// Questions about the whole program, for the mappings that depend on what else it does.
import type { Plan } from '../analysis/plan.js';
import type { Node } from '../java/tree.js';
import { entryOf } from '../lookup.js';

const known = new WeakMap<Plan, Node[]>();

/** Returns the nodes of all the code that is translated. */
export function programNodesOf(plan: Plan): Node[] {
  return entryOf(known, plan, () => [...plan.needs.members].flatMap((member) => plan.graph.nodesOf(member)));
}
