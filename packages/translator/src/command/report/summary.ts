// What a run has done, and the wording that the report's formats share.
import { join } from 'node:path';
import { type Report, totalsOf } from '@java-numerics/conformance/internal';
import { ALL_IN_ONE } from '../../libraries.js';
import type { Stub, Translation } from '../../translation.js';
import type { Change } from '../output/plan.js';
import type { Packages } from '../project.js';

export interface Summary {
  out: string;
  translation: Translation;
  changes: Change[];
  /** About the files and their formatting. */
  notes: string[];
  packages: Packages;
  check?: Report;
}

/** The title is in our own words. The lines may hold the user's text. */
export interface Section {
  title: string;
  lines: string[];
}

const MAX_CALLERS = 10;

export function exitCodeOf({ translation, check }: Summary): number {
  const hasCheckFailed = check !== undefined && totalsOf(check.outcomes).failed + check.problems.length > 0;
  return translation.stubs.length > 0 || hasCheckFailed ? 1 : 0;
}

function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

function fileLine({ name, action }: Change, { out, translation }: Summary): string {
  const classes = translation.classes
    .filter(({ module }) => module === name)
    .map((it) => `${it.name} (${counted(it.members.length, 'member')})`);
  return `${action} ${join(out, name)}${classes.length > 0 ? `: ${classes.join(', ')}` : ''}`;
}

function translatedSection(summary: Summary): Section {
  const { classes } = summary.translation;
  const members = classes.flatMap((it) => it.members);
  return {
    title: `Translated ${counted(members.length, 'member')} of ${counted(classes.length, 'class', 'classes')}`,
    lines: summary.changes.map((change) => fileLine(change, summary)),
  };
}

export function stubLines({ path, line, member, reason, reachedBy }: Stub): string[] {
  const hidden = reachedBy.length - MAX_CALLERS;
  const callers = reachedBy.slice(0, MAX_CALLERS).join(', ');
  const others = hidden > 0 ? `, and ${hidden} more; --report json lists all` : '';
  return [`${path}:${line}: ${member}: ${reason}`, ...(callers === '' ? [] : [`  reached by ${callers}${others}`])];
}

function stubSection({ stubs }: Translation): Section {
  const subject = counted(stubs.length, 'member is a stub that throws', 'members are stubs that throw');
  return { title: `Not translated: ${subject} UnsupportedOperationException`, lines: stubs.flatMap(stubLines) };
}

export function warningLines({ translation, notes }: Summary): string[] {
  return [...translation.warnings.map(({ path, line, message }) => `${path}:${line}: ${message}`), ...notes];
}

/** The all-in-one package is on no registry, so its bare name must not be installed. */
export function installLine({ missing }: Packages): string | undefined {
  const words = missing.map((name) => (name === ALL_IN_ONE ? `<the git URL of ${ALL_IN_ONE}>` : name));
  return words.length > 0 ? `npm install ${words.join(' ')}` : undefined;
}

function packageSection(packages: Packages): Section {
  const line = installLine(packages);
  if (line !== undefined) return { title: 'Install the packages that the modules import', lines: [line] };
  return { title: 'Your project already depends on the packages that the modules import', lines: packages.imported };
}

/** Returns all that the report says before the check. */
export function sectionsOf(summary: Summary): Section[] {
  return [
    translatedSection(summary),
    stubSection(summary.translation),
    { title: 'Warnings', lines: warningLines(summary) },
    packageSection(summary.packages),
  ].filter(({ lines }) => lines.length > 0);
}
