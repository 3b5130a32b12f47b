// Runs `diff` with its defaults on a copy of a port that has mistakes planted in it.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Jdk } from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { ROOT } from '../workspace.js';
import type { PlacedSubject } from './sets.js';
import type { Mistake, Subject } from './subject.js';

const COMMAND = join(ROOT, 'packages', 'conformance', 'bin', 'java-conformance.js');

interface JsonReport {
  operations: { operation: string; failed: number; failures: { call: string }[] }[];
}

export interface Trial {
  /** The members with differences, each with its smallest example. */
  failing: { signature: string; example: string }[];
  seconds: number;
}

function portFile({ name }: Subject): string {
  return `${name.toLowerCase()}.ts`;
}

/** Returns the port's source with these mistakes. Throws if one does not name exactly one place. */
export function withMistakes(subject: PlacedSubject, mistakes: Mistake[]): string {
  return mistakes.reduce(
    (source, [, , right, wrong]) => {
      const parts = source.split(right);
      if (parts.length !== 2) throw new InputError(`${portFile(subject)} has ${right} ${parts.length - 1} times`);
      return parts.join(wrong);
    },
    readFileSync(join(subject.folder, portFile(subject)), 'utf8'),
  );
}

/** Returns the mistakes in groups that can share a run. */
export function groupsOf({ mistakes, hasSeparateMethods }: Subject): Mistake[][] {
  const groups: Mistake[][] = [];
  for (const mistake of mistakes) {
    const group = groups.find((own) => hasSeparateMethods && own.every(([, where]) => where !== mistake[1]));
    if (group) group.push(mistake);
    else groups.push([mistake]);
  }
  return groups;
}

export function runTrial(subject: PlacedSubject, mistakes: Mistake[], seed: number, jdk: Jdk): Trial {
  const folder = mkdtempSync(join(tmpdir(), 'java-numerics-mistakes-'));
  try {
    cpSync(subject.folder, folder, { recursive: true });
    symlinkSync(join(ROOT, 'tools', 'node_modules'), join(folder, 'node_modules'), 'junction');
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    writeFileSync(join(folder, portFile(subject)), withMistakes(subject, mistakes));

    const { name } = subject;
    const args = ['diff', '--source', `${name}.java`, '--class', name, '--module', portFile(subject)];
    const startedAt = performance.now();
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [COMMAND, ...args, '--seed', String(seed), '--jdk', jdk.home, '--report', 'json'],
      { cwd: folder, encoding: 'utf8', maxBuffer: 1 << 28 },
    );
    if (status !== 0 && status !== 1) throw new InputError(`diff could not check ${name}: ${stderr.trim()}`);
    const failing = (JSON.parse(stdout) as JsonReport).operations
      .filter(({ failed }) => failed > 0)
      .map(({ operation, failures }) => ({ signature: operation, example: failures[0].call }));
    return { failing, seconds: (performance.now() - startedAt) / 1000 };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
