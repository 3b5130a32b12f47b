// Writes the API reference to out/reference.
import { join, resolve } from 'node:path';
import { Application, Converter, ReflectionKind } from 'typedoc';
import { PUBLIC_ENTRIES, ROOT, sourceOf } from '../workspace.js';

const typedoc = await Application.bootstrapWithPlugins({
  name: 'java-numerics',
  entryPoints: PUBLIC_ENTRIES.map((entry) => sourceOf(entry).replaceAll('\\', '/')),
  tsconfig: join(ROOT, 'tools', 'api', 'tsconfig.json'),
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  validation: { notExported: false },
});

// Name each module by what users import, and not by its file.
typedoc.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  const file = context.getSymbolFromReflection(reflection)?.valueDeclaration?.getSourceFile().fileName;
  const entry = PUBLIC_ENTRIES.find((it) => file !== undefined && sourceOf(it) === resolve(file));
  if (entry && reflection.kindOf(ReflectionKind.Module)) reflection.name = entry.specifier;
});

const project = await typedoc.convert();
if (project) await typedoc.generateDocs(project, join(ROOT, 'out', 'reference'));
process.exitCode = project && !typedoc.logger.hasErrors() && !typedoc.logger.hasWarnings() ? 0 : 1;
