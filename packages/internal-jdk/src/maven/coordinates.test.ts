import { expect, test } from 'vitest';
import { parseCoordinates } from './coordinates.js';

test.each([
  ['g.h:a:1.0', 'jar', '', '1.0'],
  [' g.h:a:1.0\n', 'jar', '', '1.0'],
  ['g.h:a:jar:1.0', 'jar', '', '1.0'],
  ['g.h:a:jar:r09', 'jar', '', 'r09'],
  ['g.h:a:bundle:1.0', 'jar', '', '1.0'],
  ['g.h:a:pom:1.0', 'pom', '', '1.0'],
  ['g.h:a:test-jar:1.0', 'jar', 'tests', '1.0'],
  ['g.h:a:jar:jdk8:1.0', 'jar', 'jdk8', '1.0'],
  ['g.h:a:jar::1.0', 'jar', '', '1.0'],
  ['g.h:a:1.0:jdk8', 'jar', 'jdk8', '1.0'],
  ['g.h:a:r09:sources', 'jar', 'sources', 'r09'],
  ['g.h:a:RELEASE:64bit', 'jar', '64bit', 'RELEASE'],
])('%j is read', (coordinates, type, classifier, version) => {
  expect(parseCoordinates(coordinates)).toEqual({ group: 'g.h', artifact: 'a', type, classifier, version });
});

test.each([
  ['g:a', 'too few parts'],
  ['g:a:jar:jdk8:1.0:compile', 'too many parts'],
  ['g:a:', 'the version is missing'],
  ['g:a:jar', 'the version is missing'],
  ['g:a:jar:1.0:compile', 'leave out the scope'],
  ['g:a:[1,2)', 'no single version'],
  ['g:a:1</version>', 'no single version'],
  ['g:a</artifactId>:1', 'no name that Maven allows'],
  ['g:a:1:<b>', 'no name that Maven allows'],
  [':a:1', 'no name that Maven allows'],
  ['g:a:war:1.0', 'the packaging must be one of jar,'],
])('%j is refused', (coordinates, cause) => {
  expect(() => parseCoordinates(coordinates)).toThrow(new RegExp(`^expected group:artifact:version.*${cause}`));
});
