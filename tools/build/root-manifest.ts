// The root package is all the packages in one, so most of its manifest follows from theirs.
import { FOLDERS, type Manifest, manifestIn, PUBLIC_ENTRIES, SCOPE } from '../workspace.js';

type Ranges = Record<string, string>;

function thirdParty(lists: (Ranges | undefined)[]): Ranges {
  const all = lists.flatMap((ranges) => Object.entries(ranges ?? {}));
  return Object.fromEntries(all.filter(([name]) => !name.startsWith(SCOPE)).sort());
}

/** Returns the root's manifest, with every field that follows from the packages brought up to date. */
export function derivedRootManifest(): object {
  const manifests = FOLDERS.map((folder) => manifestIn('packages', folder));
  const entries = PUBLIC_ENTRIES.map(({ specifier, folder, module }) => ({
    subpath: specifier.slice(`${SCOPE}/`.length),
    file: `./dist/${folder}/dist/${module}`,
  }));

  // The dependencies of a plugin would bring its host to everyone, so they are optional peers here, as the host is.
  const isPlugin = (manifest: Manifest): boolean => manifest.peerDependencies !== undefined;
  const peers = thirdParty(manifests.filter(isPlugin).flatMap((it) => [it.dependencies, it.peerDependencies]));
  // The plugin cannot run on TypeScript 7, but a project that is on it must still get the libraries.
  peers.typescript = peers.typescript.replace(/ <.*/, '');

  return {
    ...manifestIn(),
    version: manifests[0].version,
    exports: Object.fromEntries([
      ...entries.map(({ subpath, file }) => [`./${subpath}`, { import: `${file}.js`, require: `${file}.cjs` }]),
      ['./package.json', './package.json'],
    ]),
    // `moduleResolution: node10` does not read `exports`.
    typesVersions: { '*': Object.fromEntries(entries.map(({ subpath, file }) => [subpath, [`${file}.d.cts`]])) },
    dependencies: thirdParty(manifests.filter((it) => !isPlugin(it)).map((it) => it.dependencies)),
    peerDependencies: peers,
    peerDependenciesMeta: Object.fromEntries(Object.keys(peers).map((name) => [name, { optional: true }])),
  };
}
