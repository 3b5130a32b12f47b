// What the tests import as `vitest`. Starting vitest takes longer than judging a mutant, so this only collects the
// tests, for the sandbox to run one by one. The assertions are vitest's own.
export { assert, expect, vi } from 'vitest';

type Body = (...args: unknown[]) => unknown;
type Declare = (title: string, body: Body) => void;

export interface Test {
  title: string;
  run(): Promise<void>;
}

interface Scope {
  title: string;
  before: Body[];
  after: Body[];
}

let collected: Test[] = [];
let scopes: Scope[] = [];
let cleanups: Body[] = [];

/** Returns the tests that a module declares as it loads. */
export async function collect(load: () => Promise<unknown>): Promise<Test[]> {
  [collected, scopes] = [[], [{ title: '', before: [], after: [] }]];
  await load();
  return collected;
}

function withTables(declare: Declare): Declare & Record<'each' | 'for', (rows: unknown[]) => Declare> {
  const table =
    (isSpread: boolean) =>
    (rows: unknown[]): Declare =>
    (title, body) =>
      rows.forEach((row, index) =>
        declare(`${title} [${index}]`, () =>
          isSpread && rows.every(Array.isArray) ? body(...(row as [])) : body(row),
        ),
      );
  return Object.assign(declare, { each: table(true), for: table(false) });
}

export const test = withTables((title, body) => {
  const own = scopes;
  collected.push({
    title: [...own.map((scope) => scope.title), title].join(' ').trim(),
    async run() {
      cleanups = own.flatMap(({ after }) => after);
      try {
        for (const step of [...own.flatMap(({ before }) => before), body]) await step();
      } finally {
        for (const step of cleanups.reverse()) await step();
      }
    },
  });
});

export const it = test;

export const describe = withTables((title, body) => {
  const outer = scopes;
  scopes = [...outer, { title, before: [], after: [] }];
  body();
  scopes = outer;
});

export const beforeEach = (step: Body): unknown => scopes.at(-1)?.before.push(step);
export const afterEach = (step: Body): unknown => scopes.at(-1)?.after.push(step);
export const onTestFinished = (step: Body): unknown => cleanups.push(step);
