import type { Operation } from '@java-numerics/internal-jdk/calls';
import { anyArguments, edgesOf } from './by-type.js';
import { type Literal, tokenOf } from './literal.js';
import { Random } from './random.js';

export interface Input {
  args: string[];
  reason?: string;
}

/** How to make an operation's inputs, where their types alone would not aim well. */
export interface Recipe {
  /** Cases by their reason. A bare literal is a single argument. Those of another arity are passed over. */
  chosen?: Record<string, Literal[]>;
  generate?: (random: Random, types: readonly string[]) => Literal[];
  /** Leaves out the edge values of the types, where one would take Java hours or make its answer random. */
  withoutEdges?: boolean;
  /** How many generated cases the bundled vectors hold. */
  count?: number;
  allowsUlp?: boolean;
}

/** Yields every combination of edge values, or a random `most` of them. */
function* edgeInputs(types: readonly string[], random: Random, most: number): Generator<Input> {
  const edges = types.map(edgesOf);
  const combinations = edges.reduce((product, { length }) => product * length, 1);
  for (let index = 0; index < Math.min(combinations, most); index++) {
    let rest = index;
    const picked = edges.map((own) => {
      const edge = combinations > most ? random.pick(own) : own[rest % own.length];
      rest = Math.floor(rest / own.length);
      return edge;
    });
    yield {
      args: picked.map(([, value], at) => tokenOf(value, types[at])),
      reason: picked.map(([name]) => name).join(', '),
    };
  }
}

function* allInputs(operation: Operation, recipe: Recipe, seed: number, count: number): Generator<Input> {
  const types = operation.argumentTypes;
  if (types.length === 0) return yield { args: [] };
  const tokens = (literals: Literal[]): string[] => literals.map((literal, index) => tokenOf(literal, types[index]));
  for (const [reason, cases] of Object.entries(recipe.chosen ?? {})) {
    for (const literals of cases.map((it) => (Array.isArray(it) ? it : [it]))) {
      if (literals.length === types.length) yield { args: tokens(literals), reason };
    }
  }

  // Each operation has its own stream, so a filter or a new method changes no other's inputs.
  const random = new Random(`${seed} ${operation.signature}`);
  let made = 0;
  for (const input of edgeInputs(types, random, recipe.withoutEdges ? 0 : Math.floor(count / 2))) {
    made++;
    yield input;
  }
  for (; made < count; made++) yield { args: tokens((recipe.generate ?? anyArguments)(random, types)) };
}

/** Yields the chosen cases, and then `count` more, of which edge values make up at most half. */
export function* inputsFor(operation: Operation, recipe: Recipe, seed: number, count: number): Generator<Input> {
  for (const input of allInputs(operation, recipe, seed, count)) {
    // A null receiver would test the language, not the method.
    if (operation.kind !== 'instance' || input.args[0] !== 'null') yield input;
  }
}
