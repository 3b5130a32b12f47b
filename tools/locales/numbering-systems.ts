// What the `nu` extension does in each locale.
import { firstIn } from '../../packages/java-text/src/locale/fallback.js';
import type { Ask } from './jvm.js';
import type { Survey } from './survey.js';
import { stemOf, UNKNOWN_LANGUAGE } from './tags.js';

/** The CLDR's decimal systems. The JVM cannot list them, and ignores the others. */
export const SYSTEMS =
  `latn arab arabext adlm ahom bali beng bhks brah cakm cham deva diak fullwide gara gong gonm gujr gukh guru
  hanidec hmng hmnp java kali kawi khmr knda krai lana lanatham laoo lepc limb mathbold mathdbl mathmono mathsanb
  mathsans mlym modi mong mroo mtei mymr mymrepka mymrpao mymrshan mymrtlng nagm newa nkoo olck onao orya osma outlined
  rohg saur segment shrd sind sinh sora sund sunu takr talu tamldec telu thai tibt tirh tnsa vaii wara wcho`.split(
    /\s+/,
  );

/** Asks about each locale under each system. A region can have data for a system where its language has none. */
export function askNumbered(
  ask: Ask,
  question: 'style' | 'numerals',
  keys: string[],
): (key: string, system: string) => string[] {
  const numbered = (key: string, system: string): string => `${key}-u-nu-${system}`;
  const all = [...new Set([UNKNOWN_LANGUAGE, ...keys.map(stemOf), ...keys])];
  const answers = ask(
    question,
    all.flatMap((key) => SYSTEMS.map((system) => numbered(key, system))),
  );
  return (key, system) => answers.get(numbered(key, system)) ?? answers.get(numbered(stemOf(key), system)) ?? [];
}

export interface Numbering {
  zeros: Map<string, string>;
  /** By `locale/system`, the style where the package's `styleOf` would otherwise be wrong. */
  styles: Map<string, string>;
}

/** `indexOf` numbers a style. */
export function numberingSystems(ask: Ask, survey: Survey, indexOf: (style: string[]) => string): Numbering {
  const keys = [...survey.listed, ...survey.unlisted];
  const answer = askNumbered(ask, 'style', keys);
  const numbering: Numbering = { zeros: new Map(), styles: new Map() };
  for (const system of SYSTEMS) {
    const styleOf = (key: string): string[] => answer(key, system);
    const [zero] = styleOf(UNKNOWN_LANGUAGE);
    numbering.zeros.set(system, zero);
    // The zero is stored once, so that systems can share a style.
    const shared = (key: string): string => indexOf(['0', ...styleOf(key).slice(1)]);
    const general = shared(UNKNOWN_LANGUAGE);
    if (general !== '0') numbering.styles.set(`*/${system}`, general);
    for (const key of keys) {
      const own = survey.styles.get(key) ?? [];
      const isOwn = String(own) === String(styleOf(key));
      const isOwnSystem = zero === own[0] && (zero !== '0' || system === 'latn');
      const found = firstIn(numbering.styles, survey.ancestors(key), `/${system}`) ?? (isOwnSystem ? 'own' : general);
      if (found === 'own' ? isOwn : found === shared(key)) continue;
      numbering.styles.set(`${key}/${system}`, isOwn ? 'own' : shared(key));
    }
  }
  return numbering;
}
