// Compares java-double/jdk17's doubleToString with JDK 17, on doubles that the JVM picks from a seed.
import { doubleToString } from '@java-numerics/java-double/jdk17';
import { doubleFromWords } from '@java-numerics/java-lang/internal';
import { program } from 'commander';
import { InputError } from '../../packages/conformance/src/input-error.js';
import { reportingInputErrors } from '../input-errors.js';
import { conclude, startJava } from './java-program.js';

const MOST_SHOWN = 20;

program
  .name('pnpm run sweep:doubles')
  .argument('[count]', 'how many doubles', Number, 10_000_000)
  .argument('[seed]', 'a whole number', Number, 1)
  .parse();

await reportingInputErrors(async () => {
  const [count, seed] = program.processedArgs as number[];
  if (!Number.isSafeInteger(count) || count < 1) throw new InputError('the count must be a whole number above 0');
  if (!Number.isSafeInteger(seed)) throw new InputError('the seed must be a whole number');
  let passed = 0;
  let shown = 0;
  for await (const line of startJava(17, 'Doubles.java', [String(count), String(seed)]).lines) {
    const [high, low, expected] = line.split(' ');
    const actual = doubleToString(doubleFromWords(Number(high), Number(low)));
    if (actual === expected) passed++;
    else if (shown++ < MOST_SHOWN) console.log(`JDK 17 prints ${expected}, and we print ${actual}`);
  }
  conclude(passed, count);
});
