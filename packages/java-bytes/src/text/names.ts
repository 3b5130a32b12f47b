import { UnsupportedOperationException } from '@java-numerics/java-lang';
import { describeValue, nonNull, wrongType } from '@java-numerics/java-lang/internal';
import { NamedCharset } from './charset.js';

/** The other names of each charset, as the JVM's `aliases()` lists them. */
const ALIASES = {
  'UTF-8': 'UTF8 unicode-1-1-utf-8',
  'ISO-8859-1':
    '819 8859_1 IBM-819 IBM819 ISO8859-1 ISO8859_1 ISO_8859-1 ISO_8859-1:1987 ISO_8859_1 cp819 csISOLatin1 ' +
    'iso-ir-100 l1 latin1',
  'US-ASCII':
    '646 ANSI_X3.4-1968 ANSI_X3.4-1986 ASCII IBM367 ISO646-US ISO_646.irv:1991 ascii7 cp367 csASCII iso-ir-6 ' +
    'iso_646.irv:1983 us',
  'UTF-16': 'UTF_16 UnicodeBig unicode utf16',
  'UTF-16BE': 'ISO-10646-UCS-2 UTF_16BE UnicodeBigUnmarked X-UTF-16BE',
  'UTF-16LE': 'UTF_16LE UnicodeLittleUnmarked X-UTF-16LE',
  'UTF-32': 'UTF32 UTF_32',
  'UTF-32BE': 'UTF_32BE X-UTF-32BE',
  'UTF-32LE': 'UTF_32LE X-UTF-32LE',
};

export type CharsetName = keyof typeof ALIASES;

/** `toLowerCase` alone would also turn some other characters into ASCII letters. */
function folded(name: string): string {
  return name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

let namesByAlias: Map<string, CharsetName> | undefined;

function canonicalName(name: string): CharsetName | undefined {
  if (Object.hasOwn(ALIASES, name)) return name as CharsetName;
  namesByAlias ??= new Map(
    Object.entries(ALIASES).flatMap(([canonical, aliases]) =>
      [canonical, ...aliases.split(' ')].map((alias) => [folded(alias), canonical as CharsetName]),
    ),
  );
  return namesByAlias.get(folded(name));
}

/** Returns the canonical name for a `Charset`, or for any of Java's names of one. */
export function charsetArg(value: unknown): CharsetName {
  const name = value instanceof NamedCharset ? value.name() : nonNull(value, 'The charset');
  if (typeof name !== 'string') throw wrongType(value, 'a Charset', 'pass one of StandardCharsets, or its name');
  const canonical = canonicalName(name);
  if (canonical) return canonical;
  const ported = Object.keys(ALIASES).join(', ');
  throw new UnsupportedOperationException(`No ported charset is named by ${describeValue(name)}: use one of ${ported}`);
}
