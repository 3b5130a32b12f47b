// What a JVM would otherwise take from its host, and so answer differently from one machine to the next.

export const DEFAULT_LOCALE = 'en-US';

const OPTION_VARIABLES = ['JAVA_TOOL_OPTIONS', 'JDK_JAVA_OPTIONS', '_JAVA_OPTIONS'];

/** The options that a user's code may rely on. The others tune or watch a JVM, and can clash with ours. */
const MEANINGFUL_OPTION = /^(?:-D|-ea$|-enableassertions$|--enable-preview$|--add-(?:opens|exports|modules)=)/;
const PINNED_PROPERTY = /^-D(?:user\.(?:language|country|region|script|variant|extensions|timezone)|file\.encoding)\b/;

/** Returns our environment without the variables that every JVM reads its options from. */
export function javaEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !OPTION_VARIABLES.includes(name)));
}

function optionsIn(variable: string): string[] {
  // The launcher takes `--add-modules a` for `--add-modules=a`.
  const text = (process.env[variable] ?? '').replace(/(?<=^|\s)(--add-(?:opens|exports|modules))\s+/g, '$1=');
  const words = text.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? [];
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
}

/** Returns the options from the user's environment that their code may rely on. */
export function inheritedOptions(): string[] {
  return OPTION_VARIABLES.flatMap(optionsIn).filter(
    (option) => MEANINGFUL_OPTION.test(option) && !PINNED_PROPERTY.test(option),
  );
}

/** Returns the options of a JVM that answers calls. */
export function jvmOptions(): string[] {
  return [
    ...inheritedOptions(),
    // Without this, hot code throws a shared exception that has no message.
    '-XX:-OmitStackTraceInFastThrow',
    '-XX:+DisplayVMOutputToStderr',
    '-XX:+UseSerialGC',
    '-Xmx512m',
    '-Djava.awt.headless=true',
    '-Dfile.encoding=UTF-8',
    '-Dline.separator=\n',
    '-Duser.timezone=UTC',
    '-Duser.language=en',
    '-Duser.country=US',
  ];
}
