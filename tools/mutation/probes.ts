// Probes tell which checks reach a mutant's place in the unmutated code. No other check could notice the mutant.
import ts from 'typescript';
import type { Mutant } from './mutants.js';
import { nodesIn, type Source } from './sources.js';

/** What shows that a check may notice a mutant. */
export interface Reach {
  probes: number[];
  /** For a mutant outside of any function: what its statement declares, which a check may read without a call. */
  names?: string[];
}

export interface Probing {
  /** The text of each file that has probes, by its path. */
  texts: Map<string, string>;
  reaches: Reach[];
}

function bodyOf(node: ts.Node): ts.Node | undefined {
  return ts.isFunctionLike(node) && 'body' in node ? node.body : undefined;
}

/** Returns the innermost statement or function body that runs whenever the mutant does, unless that is on import. */
function placeOf({ source, start, end }: Mutant): ts.Node | undefined {
  const around = nodesIn(source.tree).filter((node) => node.getStart() <= start && end <= node.end);
  const innermost = around.filter(bodyOf).at(-1);
  if (!innermost) return undefined;
  const inside = around.slice(around.indexOf(innermost) + 1);
  return inside.filter((node) => ts.isBlock(node.parent)).at(-1) ?? bodyOf(innermost);
}

function namesDeclaredAround({ source, start }: Mutant): { names: string[]; isExported: boolean } {
  const statement = source.tree.statements.find(({ end }) => start < end) ?? source.tree;
  const declarations = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  const names = declarations.flatMap(
    (it) =>
      ts
        .getNameOfDeclaration(it as ts.Declaration)
        ?.getText()
        .match(/\w+/g) ?? [],
  );
  return { names, isExported: statement.getText().startsWith('export') };
}

export function mentions(text: string, names: string[]): boolean {
  return names.some((name) => new RegExp(`\\b${name}\\b`).test(text));
}

function withProbes({ text }: Source, places: [ts.Node, number][]): string {
  const insertions = places.flatMap(([node, probe]): [at: number, code: string][] => {
    const mark = `globalThis.reachedProbes.add(${probe})`;
    if (ts.isBlock(node)) return [[node.getStart() + 1, `${mark};`]];
    if (ts.isBlock(node.parent)) return [[node.getStart(), `${mark};`]];
    return [
      [node.getStart(), `(${mark}, `],
      [node.end, ')'],
    ];
  });
  return insertions
    .sort(([a], [b]) => b - a)
    .reduce((probed, [at, code]) => probed.slice(0, at) + code + probed.slice(at), text);
}

/** Places a probe before each mutant. For one that runs on import, it probes the files that may use its value. */
export function probing(mutants: Mutant[], sources: Source[]): Probing {
  const places = new Map<Source, [ts.Node, number][]>(sources.map((source) => [source, []]));
  const probes = new Map<ts.Node, number>();
  const probe = (source: Source, subject: ts.Node, nodes: () => ts.Node[]): number => {
    const number = probes.get(subject) ?? probes.size;
    if (!probes.has(subject)) for (const node of nodes()) places.get(source)?.push([node, number]);
    probes.set(subject, number);
    return number;
  };
  const probeFile = (source: Source): number =>
    probe(source, source.tree, () => nodesIn(source.tree).flatMap((node) => bodyOf(node) ?? []));

  const reaches = mutants.map((mutant): Reach => {
    const place = placeOf(mutant);
    if (place) return { probes: [probe(mutant.source, place, () => [place])] };
    const { names, isExported } = namesDeclaredAround(mutant);
    const users = sources.filter((source) => source === mutant.source || (isExported && mentions(source.text, names)));
    return { probes: users.map(probeFile), names };
  });
  return { texts: new Map([...places].map(([source, own]) => [source.path, withProbes(source, own)])), reaches };
}
