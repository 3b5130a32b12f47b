// From the options that say where a user's Java is, to its attributed tree.
import {
  type CodeOptions,
  type Jdk,
  classNameOf,
  readNamedSources,
  readReachableSources,
  rootsOf,
  languageOptions,
  entriesOf,
} from '@java-numerics/internal-jdk';
import { relative } from 'node:path';
import type { JavaProgram } from '../java/tree.js';
import { link } from './link.js';
import { askReader } from './reader-jvm.js';
import { errorOf } from './refusals.js';

export async function readJava(options: CodeOptions, jdk: Jdk): Promise<JavaProgram> {
  const decoding = { jdk, encoding: options.encoding };
  const named = readNamedSources(options.source ?? [], decoding);
  const beside = readReachableSources(named, rootsOf(named), decoding);
  const files = [...named, ...beside].map((source) => ({
    name: `${classNameOf(source).replaceAll('.', '/')}.java`,
    path: named.includes(source) ? source.path : relative('.', source.path),
    text: source.text,
    fault: source.fault,
    isNamed: named.includes(source),
  }));
  const askedFiles = options.class ? [] : named.filter(({ path }) => options.source?.includes(path)).map(classNameOf);
  const classpath = options.classpath === undefined ? [] : entriesOf(options.classpath);
  const reply = await askReader(
    {
      askedClasses: options.class ?? [],
      askedFiles,
      files,
      jars: [],
      fallbackEncoding: 'ISO-8859-1',
      classpath,
      javacOptions: languageOptions(jdk),
    },
    jdk,
  );
  if ('refusal' in reply) throw errorOf(reply.refusal, jdk);
  const program = link(reply.program, reply.table);
  program.files.sort((a, b) => (a.name < b.name ? -1 : 1));
  return program;
}
