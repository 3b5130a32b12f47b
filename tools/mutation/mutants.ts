import { basename } from 'node:path';
import { Instrumenter } from '@stryker-mutator/instrumenter';
import { Random } from '../../packages/conformance/for-tools.js';
import { nodesIn, type Source } from './sources.js';
import ts from 'typescript';

export interface Mutant {
  source: Source;
  start: number;
  end: number;
  replacement: string;
  /** Stryker's name for the change, or `CONSTANT`. */
  kind: string;
}

export const CONSTANT = 'Constant';

const SILENT = { debug() {}, info() {}, warn() {}, isDebugEnabled: () => false };

async function strykerMutants(source: Source): Promise<Mutant[]> {
  const { mutants } = await new Instrumenter(SILENT as never).instrument(
    [{ name: source.path, content: source.text, mutate: true }],
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const offset = ({ line, column }: { line: number; column: number }): number =>
    source.tree.getLineStarts()[line] + column;
  return mutants.map(({ location, replacement, mutatorName: kind }) => ({
    source,
    start: offset(location.start),
    end: offset(location.end),
    replacement,
    kind,
  }));
}

const valueOf = (literal: string): number | bigint =>
  literal.endsWith('n') ? BigInt(literal.slice(0, -1)) : Number(literal);

/** Returns every spelling of another value that has one digit higher or lower by one. Leading zeros stay. */
export function mistypings(spelling: string): string[] {
  const literal = spelling.replaceAll('_', '');
  const radix = { '0x': 16, '0o': 8, '0b': 2 }[literal.slice(0, 2).toLowerCase()] ?? 10;
  const first = /^(0[xob])?[0.]*(?=[\da-f])/i.exec(literal)?.[0].length ?? 0;
  return [...literal]
    .flatMap((character, at) =>
      [-1, 1]
        .map((step) => parseInt(character, radix) + step)
        .filter((digit) => at >= first && digit >= 0 && digit < radix)
        .map((digit) => literal.slice(0, at) + digit.toString(radix) + literal.slice(at + 1)),
    )
    .map((changed) => changed.replace(/^0+(?=\d)/, ''))
    .filter((changed) => valueOf(changed) !== valueOf(literal));
}

/** Stryker leaves numbers alone. Each gets one mutant here, so that a long one counts no more than a short one. */
function constantMutants(source: Source, random: Random): Mutant[] {
  return nodesIn(source.tree)
    .filter((node) => ts.isNumericLiteral(node) || ts.isBigIntLiteral(node))
    .map((node) => ({
      source,
      start: node.getStart(),
      end: node.end,
      replacement: random.pick(mistypings(node.getText())),
      kind: CONSTANT,
    }));
}

/** Returns all the mutants of some files in a seeded order, so that the first few are a fair sample. */
export async function shuffledMutants(sources: Source[], seed: number): Promise<Mutant[]> {
  const ranked: [rank: number, Mutant][] = [];
  for (const source of sources) {
    // Each file has its own stream, so an edit leaves the sample of the others nearly as it was.
    const random = new Random(`${seed} ${source.folder} ${basename(source.path)} ${source.text.length}`);
    const mutants = [...(await strykerMutants(source)), ...constantMutants(source, random)];
    for (const mutant of mutants) ranked.push([random.unit(), mutant]);
  }
  return ranked.sort(([a], [b]) => a - b).map(([, mutant]) => mutant);
}

/** Returns the text of the mutant's file. */
export function mutatedText({ source: { text }, start, end, replacement, kind }: Mutant): string {
  const isExpression = kind !== 'BlockStatement' && !/^(case |default:|for \()/.test(replacement);
  // Without brackets, `a && b` as `a || b` would take in what stands beside it.
  return (
    text.slice(0, start) + (isExpression && kind !== CONSTANT ? `(${replacement})` : replacement) + text.slice(end)
  );
}
