// The translator's front end: from the options that say where a user's Java is, to its attributed tree.
import type { CodeOptions, Jdk } from '@java-numerics/internal-jdk';
import type { JavaProgram } from '../java/tree.js';
import { gather } from './gather.js';
import { link } from './link.js';
import { askReader } from './reader-jvm.js';
import { errorOf } from './refusals.js';

/**
 * Starts the JVM before it returns, so the caller can do other work meanwhile. Rejects with an `InputError` if there
 * are no sources, at a syntax error, or past one of the limits. Other errors are in the members that have them.
 */
export async function readJava(options: CodeOptions, jdk: Jdk): Promise<JavaProgram> {
  const { request, jars } = gather(options, jdk);
  // Each round but the last adds a sources jar.
  for (;;) {
    const reply = await askReader({ ...request, jars: jars.found }, jdk);
    if ('refusal' in reply) {
      const { reason, subject } = reply.refusal;
      if (reason !== 'noSource' || !jars.fetchAsked(subject)) throw errorOf(reply.refusal, jdk);
    } else if (!jars.fetchUsed(reply.withoutSource)) {
      const { asked, files } = link(reply.program, reply.table);
      return { asked, files: files.sort((a, b) => (a.name < b.name ? -1 : 1)) };
    }
  }
}
