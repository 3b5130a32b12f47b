function posixWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** cmd.exe knows only double quotes, and expands `%NAME%` even inside them. A backslash counts only before a quote. */
function windowsWord(word: string): string {
  if (/^[\w+:./\\-]+$/.test(word)) return word;
  const quoted = (part: string): string => `"${part.replace(/(\\*)("|$)/g, '$1$1$2$2')}"`;
  return word === '' ? '""' : word.replace(/[^%]+/g, quoted).replaceAll('%', '^%');
}

/** Returns a command line that gives a program these words, for the usual shell of the platform. */
export function shellLine(words: string[], platform: string = process.platform): string {
  return words.map(platform === 'win32' ? windowsWord : posixWord).join(' ');
}
