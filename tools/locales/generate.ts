// Writes the locale and currency tables of java-text, from what JDK 25 and JDK 17 answer.
import { currencyTables } from './currency-tables.js';
import { jdk17Tables } from './jdk17-tables.js';
import { probe } from './jvm.js';
import { localeTables } from './locale-tables.js';
import { survey } from './survey.js';
import { writeTables } from './table-file.js';

const [jdk25, jdk17] = [probe(25), probe(17)];
const answers = survey(jdk25);
await writeTables('locales', 25, localeTables(jdk25, answers));
await writeTables('currencies', 25, currencyTables(answers));
await writeTables('jdk17', 17, jdk17Tables(jdk17, [...answers.regions.keys()], answers.scripts));
