import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { inWords } from './reasons.js';

const source = readFileSync(new URL('../jvm/javanumerics/guard/Reason.java', import.meta.url), 'utf8');
const CODES = [...source.matchAll(/new Reason\("([\w-]+)"\)/g)].map(([, code]) => code);

test('every reason that the JVM can give has words, made only of the details that it sends', () => {
  expect(CODES.length).toBeGreaterThan(20);
  const samples = { cause: { code: 'exits' }, fields: ['A.b'] };
  for (const code of CODES) {
    const statement = source.split(`"${code}"`)[1].split(';')[0];
    const details = [...statement.matchAll(/detail\("(\w+)"/g)].map(([, name]) => [name, samples[name] ?? 'x']);
    expect(String(inWords({ code, ...Object.fromEntries(details) })), code).not.toContain('undefined');
  }
});
