import assert from 'node:assert';
import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Consumer } from './consumer.js';

const SHARE = `public class Share {
  private Share() {}

  public static long of(int total, int people) {
    return total / people * 100L;
  }
}
`;

/** Translates and checks a class, and makes sure that any `tsc` in the project is that of its own TypeScript. */
export async function assertTranslates(consumer: Consumer, prefix: string): Promise<void> {
  const source = consumer.write('Share.java', SHARE);
  const printed = await consumer.run('npx', 'java-translate', source, '--out', 'share', '--check');
  assert.match(printed, /\n1000 passed, 0 failed\n$/);
  assert.ok(consumer.read('share/share.ts').includes(`from '${prefix}/java-lang`));

  const modules = realpathSync(join(consumer.folder, 'node_modules'));
  const tsc = join(modules, '.bin', 'tsc');
  if (existsSync(tsc)) assert.equal(realpathSync(tsc), join(modules, 'typescript', 'bin', 'tsc'));
}
