import { excerpt } from '../calls/text.js';
import { InputError } from '../input-error.js';

export interface Artifact {
  group: string;
  artifact: string;
  version: string;
  /** A `pom` stands for what it depends on. */
  type: 'jar' | 'pom';
  /** Empty for the main jar. */
  classifier: string;
}

/** The packagings that put classes on a class path, and the file that each stands for. */
const PACKAGINGS = new Map<string, Pick<Artifact, 'type' | 'classifier'>>([
  ['jar', { type: 'jar', classifier: '' }],
  ['bundle', { type: 'jar', classifier: '' }],
  ['maven-plugin', { type: 'jar', classifier: '' }],
  ['ejb', { type: 'jar', classifier: '' }],
  ['ejb-client', { type: 'jar', classifier: 'client' }],
  ['test-jar', { type: 'jar', classifier: 'tests' }],
  ['pom', { type: 'pom', classifier: '' }],
]);

const SCOPES = ['compile', 'provided', 'runtime', 'system', 'test'];
const NAME = /^[\w.-]+$/;
const VERSION = /^[\w.+-]+$/;

/** Tells the third part of `group:artifact:packaging:version` from that of `group:artifact:version:classifier`. */
function isPackaging(third: string, fourth: string): boolean {
  return PACKAGINGS.has(third) || (/^[a-z-]+$/.test(third) && /^\d/.test(fourth));
}

/** Names the parts that follow the group and the artifact. */
function nameParts(parts: string[]): { packaging: string; classifier: string; version: string } | undefined {
  const [third, fourth, fifth] = parts;
  switch (parts.length) {
    case 1:
      return { packaging: 'jar', classifier: '', version: third };
    case 2:
      return isPackaging(third, fourth)
        ? { packaging: third, classifier: '', version: fourth }
        : { packaging: 'jar', classifier: fourth, version: third };
    case 3:
      return { packaging: third, classifier: fourth, version: fifth };
    default:
      return undefined;
  }
}

/** Reads Maven's `group:artifact[:packaging[:classifier]]:version`, and also `group:artifact:version:classifier`. */
export function parseCoordinates(coordinates: string): Artifact {
  const refusal = (cause: string): InputError =>
    new InputError(
      'expected group:artifact:version or group:artifact:packaging[:classifier]:version, ' +
        `found ${excerpt(coordinates)}: ${cause}`,
    );
  const [group, artifact, ...rest] = coordinates.trim().split(':');
  const parts = nameParts(rest);
  if (parts === undefined) throw refusal(rest.length === 0 ? 'it has too few parts' : 'it has too many parts');

  const { packaging, classifier, version } = parts;
  if (version === '' || PACKAGINGS.has(version)) throw refusal('the version is missing');
  if (SCOPES.includes(version)) throw refusal(`leave out the scope, ${version}`);
  if (!VERSION.test(version)) throw refusal(`${excerpt(version)} is no single version`);
  const badName = [group, artifact, ...(classifier ? [classifier] : [])].find((name) => !NAME.test(name));
  if (badName !== undefined) throw refusal(`${excerpt(badName)} is no name that Maven allows`);

  const file = PACKAGINGS.get(packaging);
  if (file === undefined) throw refusal(`the packaging must be one of ${[...PACKAGINGS.keys()].join(', ')}`);
  return { group, artifact, version, type: file.type, classifier: classifier || file.classifier };
}
