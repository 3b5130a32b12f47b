import { element } from './xml.js';

const GROUP = 'java-conformance';
const ARTIFACT = 'made-up';

export const MADE_UP_NAME = `${GROUP}:${ARTIFACT}`;

/** Returns the POM of a project that exists only to put a question to Maven. */
export function madeUpPom(...contents: string[]): string {
  const identity = [element('groupId', GROUP), element('artifactId', ARTIFACT), element('version', '0')];
  return element('project', element('modelVersion', '4.0.0'), ...identity, ...contents);
}
