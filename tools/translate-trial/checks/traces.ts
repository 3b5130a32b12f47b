const SHOWN_BEFORE = 50;
const SHOWN_IN_ALL = 110;

/** Returns two entries in quotes, cut to the part in which they differ. */
function contrasted(java: string | undefined, port: string | undefined): string {
  let same = 0;
  while (java !== undefined && same < java.length && java[same] === port?.[same]) same++;
  const start = Math.max(0, same - SHOWN_BEFORE);
  const shown = (entry: string | undefined): string =>
    entry === undefined ? 'nothing' : JSON.stringify(entry.slice(start, start + SHOWN_IN_ALL));
  return `Java ${shown(java)}, port ${shown(port)}`;
}

/** Describes the first entry in which a trace of the port differs from Java's, if one does. */
export function firstDifference(expected: string[], actual: string[], separator: string): string | undefined {
  const call = actual.findIndex((trace, position) => trace !== expected[position]);
  if (call < 0) return undefined;
  const [java, port] = [expected[call].split(separator), actual[call].split(separator)];
  let entry = 0;
  while (java[entry] === port[entry]) entry++;
  return `call ${call + 1}, entry ${entry + 1}: ${contrasted(java[entry], port[entry])}`;
}
