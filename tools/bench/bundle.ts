import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

/** Returns the minified and gzipped size of these imports from a built package, and the files that they bring. */
export function bundle(names: string, entry: string): { bytes: number; files: string[] } {
  const contents = `export { ${names} } from '@java-numerics/${entry}';`;
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    bytes: gzipSync(outputFiles[0].contents).length,
    files: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file),
  };
}
