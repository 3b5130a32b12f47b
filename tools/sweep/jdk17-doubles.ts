// Compares java-double/jdk17's doubleToString with JDK 17, on doubles that the JVM picks from a seed.
import { doubleToString } from '@java-numerics/java-double/jdk17';
import { doubleFromWords } from '@java-numerics/java-lang/internal';
import { reportingInputErrors } from '../input-errors.js';
import { conclude, countAndSeed, MOST_SHOWN, startJava } from './harness.js';

await reportingInputErrors(async () => {
  const [count, seed] = countAndSeed('sweep:doubles', 'doubles', 10_000_000);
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
