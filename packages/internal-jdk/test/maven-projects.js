import { Buffer } from 'node:buffer';
import { findMaven } from '../src/maven/launch.js';

/** The installed Maven, or `undefined`, and then the tests that need it are skipped. */
export const installedMaven = (() => {
  try {
    return findMaven('a test');
  } catch {
    return undefined;
  }
})();

/** Returns a dependency on `group:artifact:version`, with any further tags. */
export function dependency(coordinates, tags = '') {
  const [group, artifact, version] = coordinates.split(':');
  const identity = `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
  return `<dependency>${identity}${tags}</dependency>`;
}

/** Returns the POM of `test.shop:<name>:1`. */
export function pom(name, { modules, dependencies = [], properties = '', tags = '' } = {}) {
  const listed = modules?.map((module) => `<module>${module}</module>`).join('');
  return `<project>
    <modelVersion>4.0.0</modelVersion>
    <groupId>test.shop</groupId><artifactId>${name}</artifactId><version>1</version>
    ${modules ? `<packaging>pom</packaging><modules>${listed}</modules>` : ''}
    <properties>
      <maven.compiler.source>8</maven.compiler.source><maven.compiler.target>8</maven.compiler.target>${properties}
    </properties>
    <dependencies>${dependencies.join('')}</dependencies>
    ${tags}
  </project>`;
}

/** Returns the source of the class `shop.<name>`, whose one method returns the expression. */
export function javaClass(name, expression = '""') {
  return `package shop;\npublic class ${name} {\n  public static String answer() { return ${expression}; }\n}\n`;
}

const LANG = 'org.apache.commons:commons-lang3';
const LANG_VERSION = 'org.apache.commons.lang3.StringUtils.class.getResource("StringUtils.class").getPath()';

/** A build of several modules, as the text of each file. Nothing in it is built or installed. */
export const SHOP = {
  '.mvn/maven.config': '-Dcore.folder=out',
  'pom.xml': pom('root', {
    modules: ['legacy', 'libs', 'app'],
    tags: `<!-- <modules><module>retired</module></modules> -->
      <profiles>
        <profile>
          <id>usual</id><activation><activeByDefault>true</activeByDefault></activation>
          <modules><module>report</module></modules>
        </profile>
        <profile><id>rare</id><modules><module>extra</module></modules></profile>
      </profiles>`,
  }),

  'legacy/pom.xml': pom('legacy', { dependencies: [dependency(`${LANG}:3.12.0`)] }),
  'legacy/src/main/java/shop/Legacy.java': javaClass('Legacy'),
  'legacy/src/main/java/shop/Twin.java': javaClass('Twin'),

  'libs/pom.xml': pom('libs', { modules: ['core'] }),
  'libs/core/pom.xml': pom('core', {
    dependencies: [dependency(`${LANG}:3.12.0`, '<scope>test</scope>')],
    properties: '<project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding>',
    tags: '<build><directory>${core.folder}</directory><sourceDirectory>r&amp;d</sourceDirectory></build>',
  }),
  'libs/core/r&d/shop/Core.java': Buffer.from(javaClass('Core', '"café"'), 'latin1'),

  'app/pom.xml': pom('app', {
    dependencies: [
      dependency('test.shop:core:1'),
      dependency('test.shop:core:1', '<type>test-jar</type><scope>test</scope>'),
      dependency(`${LANG}:3.20.0`, '<optional>true</optional>'),
      dependency('commons-lang:commons-lang:2.6', '<scope>runtime</scope>'),
      dependency('org.ow2.asm:asm:9.9', '<scope>provided</scope>'),
      dependency('junit:junit:4.13.2', '<scope>test</scope>'),
    ],
    tags: '<build><outputDirectory>bin</outputDirectory></build>',
  }),
  'app/src/main/java/shop/App.java': javaClass('App', `Core.answer() + ${LANG_VERSION}`),
  'app/src/test/java/shop/AppTest.java': 'this does not compile',

  'report/pom.xml': pom('report'),
  'report/src/main/java/shop/Report.java': javaClass('Report'),
  'report/src/main/java/shop/Twin.java': javaClass('Twin'),

  'extra/pom.xml': pom('extra', { dependencies: [dependency('test.shop:core:1')] }),
  'extra/src/main/java/shop/Extra.java': javaClass('Extra', 'Core.answer()'),

  'retired/pom.xml': pom('retired'),
  'retired/src/main/java/shop/App.java': 'this does not compile',
};
