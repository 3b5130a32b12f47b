import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { modulesOf, ROOT, sourceOf } from '../workspace.js';

export interface Source {
  folder: string;
  path: string;
  text: string;
  tree: ts.SourceFile;
}

export function parseSource(folder: string, path: string, text: string): Source {
  return { folder, path, text, tree: ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true) };
}

/** Returns a package's modules, tests aside, in the order of their paths. */
export function sourcesOf(folder: string): Source[] {
  const paths = modulesOf(folder).map(sourceOf).sort();
  return paths.map((path) => parseSource(folder, path, readFileSync(path, 'utf8')));
}

/** Returns the paths of a package's tests, but not of those that start other programs. */
export function testsOf(folder: string): string[] {
  const source = join(ROOT, 'packages', folder, 'src');
  return readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((path) => /(?<!\.slow)\.test\.ts$/.test(path))
    .sort()
    .map((path) => join(source, path));
}

/** Returns a node and all that it holds, in the order of the text. It leaves out types, which never run. */
export function nodesIn(root: ts.Node): ts.Node[] {
  const nodes: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (ts.isTypeNode(node)) return;
    nodes.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return nodes;
}
