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

function inheritedOptions(): string[] {
  return OPTION_VARIABLES.flatMap((name) => process.env[name]?.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? [])
    .map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'))
    .filter((word) => MEANINGFUL_OPTION.test(word) && !PINNED_PROPERTY.test(word));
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
