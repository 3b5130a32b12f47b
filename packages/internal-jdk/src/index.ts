// The JDK, Maven and the cache. What also runs outside Node is in the entries `calls` and `input-error`.
export { scratchFolder } from './cache.js';
export { Child, type Launch } from './child.js';
export { entriesOf } from './class-path.js';
export { DEFAULT_LOCALE, javaEnvironment, jvmOptions } from './environment.js';
export { allowedJdks, findJdks, type Jdk, jdkTool, OLDEST_JDK, REFERENCE_JDK } from './find-jdk.js';
export { compileJavaSide } from './java-side.js';
export { javac, javaFilesIn } from './javac.js';
export { jarOf, jarsOf, type Library } from './libraries.js';
export { resolveArtifacts, sourcesJarOf } from './maven/artifacts.js';
export { languageOptions } from './sources/compile.js';
export { classNameOf, readNamedSources, rootsOf } from './sources/named.js';
export { readReachableSources } from './sources/reachable.js';
export { ToolError } from './tool-error.js';
export { type CodeOptions, namesUserCode, prepareCode, type UserCode } from './user-code.js';
