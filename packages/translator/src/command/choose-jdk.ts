import { allowedJdks, type Jdk, REFERENCE_JDK } from '@java-numerics/internal-jdk';

const OLDEST_JDK = 17;

/** Our libraries give the answers of the reference JDK. Failing that, the newest reads the most of the language. */
export function preferredJdk(jdks: Jdk[]): Jdk {
  const [newest] = [...jdks].sort((a, b) => b.feature - a.feature);
  return jdks.find(({ feature }) => feature === REFERENCE_JDK) ?? newest;
}

/** Returns the JDK that `--jdk` or `JAVA_HOME` names, or else the best one that is found. */
export function chooseJdk(flag: string | undefined): Jdk {
  return preferredJdk(allowedJdks(OLDEST_JDK, flag));
}
