import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { jdkFrom } from '../../test/jdk.js';
import { dependency, installedMaven, javaClass, pom, SHOP } from '../../test/maven-projects.js';
import { scratchFolder } from '../../test/scratch-folder.js';
import { readFromJar } from '../jar.js';
import { prepareCode } from '../user-code.js';
import { resolveArtifacts, sourcesJarOf } from './artifacts.js';

const jdk = jdkFrom(17);
const { path, write } = scratchFolder();

function writeProject(name, files) {
  for (const [file, text] of Object.entries(files)) write(join(name, file), text);
  return realpathSync(join(path, name));
}

/** Returns the jars by name, and the folders relative to `root`. */
function shortly(classpath, root) {
  return classpath.map((entry) => (entry.endsWith('.jar') ? basename(entry) : relative(root, entry)));
}

beforeAll(() => void vi.stubEnv('MAVEN_OPTS', `${process.env.MAVEN_OPTS ?? ''} -XX:TieredStopAtLevel=1`));

describe.skipIf(!jdk || !installedMaven)('--project', () => {
  const shop = writeProject('shop', SHOP);
  const prepare = (folder, ...classNames) => prepareCode({ project: join(shop, folder), class: classNames }, jdk);

  test("a submodule gets its unbuilt sibling's class folder, and no test scope", () => {
    const { classpath, sources } = prepare('app', 'shop.App');
    const jars = ['commons-lang3-3.20.0.jar', 'commons-lang-2.6.jar', 'asm-9.9.jar'];
    expect(shortly(classpath, shop)).toEqual([join('app', 'bin'), join('libs', 'core', 'out', 'classes'), ...jars]);
    expect(sources[0]).toBe(join(shop, 'app/src/main/java'));
    expect(readFileSync(join(sources[1], 'shop/Core.java'), 'utf8')).toContain('"café"');

    const isBuildOutput = (file) => /(^|[\\/])(target|out|bin)([\\/]|$)/.test(file);
    const written = Object.keys(SHOP).map((file) => join(file));
    const files = readdirSync(shop, { recursive: true }).filter((file) => !isBuildOutput(file));
    expect(files.filter((file) => !written.some((known) => known.startsWith(file)))).toEqual([]);
    expect(existsSync(join(shop, 'legacy/target'))).toBe(false);
    const repository = join(dirname(classpath.at(-1)), '../../../../..');
    expect(existsSync(join(repository, 'test/shop/core/1/core-1.jar'))).toBe(false);
  });

  test('from the root, nested modules and those of an active profile are found', () => {
    const { classpath } = prepare('.', 'shop.Core', 'shop.Report');
    expect(shortly(classpath, shop)).toEqual([join('libs/core/out/classes'), join('report/target/classes')]);
  });

  test('a module of an inactive profile gets its sibling too', () => {
    const { classpath } = prepare('extra', 'shop.Extra');
    expect(shortly(classpath, shop)).toEqual([join('extra/target/classes'), join('libs/core/out/classes')]);
  });

  test('a class in two modules is refused', () => {
    expect(() => prepare('.', 'shop.Twin')).toThrow('more than one module: test.shop:legacy, test.shop:report');
  });

  test('a class in no module is refused, though one in a dependency is not', () => {
    const project = writeProject('single', {
      'pom.xml': pom('single', { dependencies: [dependency('commons-lang:commons-lang:2.6')] }),
    });
    const classNames = ['org.apache.commons.lang.BitField', 'lang.BitField'];
    expect(() => prepareCode({ project, class: classNames }, jdk)).toThrow(/^lang.BitField lies in no module.*single/);
  });

  test('--encoding holds where the POM declares none, and --source and --maven may be added', () => {
    const project = writeProject('latin', {
      'pom.xml': pom('latin'),
      'src/main/java/shop/Latin.java': Buffer.from(javaClass('Latin', '"café"'), 'latin1'),
    });
    write('Mine.java', javaClass('Mine', 'Latin.answer() + org.apache.commons.lang.StringUtils.EMPTY'));
    const options = { project, source: [join(path, 'Mine.java')], maven: ['commons-lang:commons-lang:jar:2.6'] };
    expect(() => prepareCode(options, jdk)).toThrow(/Latin.java:3: this is not valid UTF-8.*--encoding/);
    const { classpath } = prepareCode({ ...options, encoding: 'ISO-8859-1' }, jdk);
    expect(shortly(classpath.slice(1), project)).toEqual([join('target/classes'), 'commons-lang-2.6.jar']);
    expect(readFileSync(join(classpath[1], 'shop/Latin.class'), 'utf8')).toContain('café');
  });

  test.each(['build.gradle', 'build.gradle.kts', 'settings.gradle', 'settings.gradle.kts'])(
    'a folder with %s is told which flags to use',
    (file) => {
      const project = writeProject(`with ${file}`, { [file]: '' });
      expect(() => prepareCode({ project }, jdk)).toThrow(`--classpath ${join(project, 'build/classes/java/main')} `);
    },
  );
});

describe.skipIf(!installedMaven)('a library', () => {
  test('has one sources jar, however it is named', () => {
    const jar = sourcesJarOf('junit:junit:jar:4.13.2');
    expect(readFromJar(jar, 'org/junit/Test.java').toString()).toContain('public @interface Test');
    expect([sourcesJarOf('junit:junit:4.13.2'), sourcesJarOf('junit:junit:4.13.2:jdk8')]).toEqual([jar, jar]);
    expect(() => sourcesJarOf('junit:junit:pom:4.13.2')).toThrow('has no sources');
  });

  test('comes with what it depends on, and may have a classifier', () => {
    const jars = resolveArtifacts(['junit:junit:jar:sources:4.13.2']).map((jar) => basename(jar));
    expect(jars).toEqual(['junit-4.13.2-sources.jar', 'hamcrest-core-1.3.jar']);
  });
});
