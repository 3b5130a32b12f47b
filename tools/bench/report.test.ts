import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chart } from './chart.js';
import { timesTable, withParts } from './report.js';

const runOf = (label, ourTime) => ({
  label,
  version: '1',
  results: [{ work: 'parse, <a|b>.txt', peer: 'Number()', target: 1.5, ourTime, peerTime: 1000 }],
});
const RUNS = [runOf('Node 24', 1234), runOf('Bun', 2000)];

test("a row has each engine's ratio, marks a miss, and keeps a file's name as text", () => {
  expect(timesTable(RUNS, { targets: true }).split('\n')[2]).toBe(
    '| parse, \\<a\\|b>.txt | Number() | 1,234 | 1.23 | **2.00** | 1.5 |',
  );
  expect(chart(RUNS)).toContain('parse, &#60;a|b&#62;.txt');
});

test('the figures on the page are replaced, and its text is kept', () => {
  const page = readFileSync(new URL('../../docs/performance.md', import.meta.url), 'utf8');
  const written = withParts(page, { times: '$& one', sizes: 'two', machine: 'three' });
  expect(written).toMatch(/^# Performance.*times -->\n\n\$& one\n\n<!--.*## Size.*\ntwo\n.*## Method.*\nthree\n/s);
  expect(written).not.toContain('|');
  expect(() => withParts('# Performance', { times: '' })).toThrow('<!-- times -->');
});
