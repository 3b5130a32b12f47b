// From the options that say where a user's Java is, to all that javac is given.
import {
  type CodeOptions,
  entriesOf,
  type Jdk,
  languageOptions,
  projectSources,
  resolveDependencies,
} from '@java-numerics/internal-jdk';
import { InputError } from '@java-numerics/internal-jdk/input-error';
import { MAX_FILE_SIZE } from './limits.js';
import { namedFiles, projectFiles } from './offered-files.js';
import type { Request } from './reader-jvm.js';
import { tooLarge } from './refusals.js';
import { SourcesJars } from './sources-jars.js';

export interface Gathered {
  request: Omit<Request, 'jars'>;
  jars: SourcesJars;
}

const WHAT_TO_GIVE = 'Give the .java files or their folder, a library with --maven, or a Maven project with --project.';

function checkHasSources({ source = [], maven = [], project, classpath }: CodeOptions): void {
  if (source.length + maven.length > 0 || project !== undefined) return;
  const cause =
    classpath === undefined
      ? 'there are no sources to translate'
      : 'there are no sources to translate, since --classpath gives only compiled classes';
  throw new InputError(`${cause}. ${WHAT_TO_GIVE}`);
}

export function gather(options: CodeOptions, jdk: Jdk): Gathered {
  checkHasSources(options);
  const { source = [], maven = [], project, encoding, class: askedClasses = [] } = options;
  const decoding = { jdk, encoding, limit: { bytes: MAX_FILE_SIZE, faultOf: tooLarge } };
  const named = namedFiles(source, decoding);
  const askedFiles = askedClasses.length > 0 ? [] : named.classNames;
  const classNames = [...askedClasses, ...askedFiles];
  if (classNames.length === 0) throw new InputError('say which class to translate, with --class');

  const given = options.classpath === undefined ? [] : entriesOf(options.classpath);
  const fetched = maven.length > 0 ? resolveDependencies(maven, project) : [];
  const built = project === undefined ? undefined : projectSources(project, jdk, classNames);
  const jars = new SourcesJars([...(built?.libraries ?? []), ...fetched], project);
  jars.fetchNamed(maven, fetched);

  const request = {
    askedClasses,
    askedFiles,
    files: [...named.files, ...projectFiles(project ?? '.', built?.folders ?? [], decoding)],
    encoding: encoding ?? 'UTF-8',
    classpath: [...given, ...(built?.classpath ?? []), ...fetched.map(({ path }) => path)],
    javacOptions: languageOptions(jdk),
  };
  return { request, jars };
}
