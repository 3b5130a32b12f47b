// Runs the analyses, each of which may use those before it. None of them changes the trees.
import type { Sources } from '../java/sources.js';
import type { ClassSymbol } from '../java/symbols.js';
import type { ElementAccess, Member, Node } from '../java/tree.js';
import { Names } from '../naming/names.js';
import type { Refusal } from '../refusal.js';
import { CodeGraph } from './code-graph.js';
import { Constructions } from './construction.js';
import { type Guards, guardsIn } from './guards.js';
import { Interfaces } from './interfaces.js';
import { Loading } from './loading.js';
import type { Needs } from './needs.js';
import { catchesNull } from './null-catches.js';
import { provedIndexesIn } from './proved-indexes.js';
import type { Request } from './requests.js';
import { inferShapes } from './shapes/infer-shapes.js';
import type { Shapes } from './shapes/shapes.js';
import { shownNamesIn } from './shown-names.js';
import { Variables } from './variables.js';
import { Visibility } from './visibility.js';

/** What is to be translated. */
export interface Job {
  sources: Sources;
  request: Request;
  needs: Needs;
  stubs: ReadonlyMap<Member, Refusal>;
}

/** What is known of the program before anything is named. */
export interface Facts extends Job {
  graph: CodeGraph;
  /** Of all the code that is translated. */
  nodes: Node[];
  loading: Loading;
  constructions: Constructions;
  guards: Guards;
  variables: Variables;
  provedIndexes: Set<ElementAccess>;
  shapes: Shapes;
  interfaces: Interfaces;
  isNameShown: (symbol: ClassSymbol) => boolean;
  /** Whether the program goes on after a `NullPointerException`, and so can see what happened before it. */
  survivesNull: boolean;
}

/** All that the writer needs to know. */
export interface Plan extends Facts {
  names: Names;
  visibility: Visibility;
}

export function planFor(job: Job): Plan {
  const { sources, needs, stubs } = job;
  const graph = new CodeGraph(sources, stubs, (member) => needs.members.has(member));
  const nodes = [...needs.members].flatMap((member) => graph.nodesOf(member));
  const loading = new Loading(needs, graph, stubs);
  const constructions = new Constructions(needs, graph, stubs);
  const guards = guardsIn([...needs.members].filter((member) => !stubs.has(member)));
  const variables = new Variables(nodes);
  const shapes = inferShapes({ ...job, loading, constructions, guards });
  const facts: Facts = {
    ...job,
    graph,
    nodes,
    loading,
    constructions,
    guards,
    variables,
    shapes,
    provedIndexes: provedIndexesIn(nodes, variables),
    interfaces: new Interfaces(sources, needs, nodes, shapes),
    isNameShown: shownNamesIn(nodes),
    survivesNull: nodes.some(catchesNull),
  };
  return { ...facts, names: new Names(facts), visibility: new Visibility(facts) };
}
