import { expect, test } from 'vitest';
import { headerOf, withHeader } from './header.js';

const ORIGIN = { sources: [{ name: 'shop/Invoice.java', library: 'org.shop:billing:1.0' }], asked: ['shop.Invoice'] };
const { name, text } = withHeader({ name: 'invoice.ts', text: 'export class Invoice {}\n' }, ORIGIN);

test('a file says where it came from', () => {
  expect(text.replace(/[\da-f]{16}/, 'X').split('\n')).toEqual([
    '// Translated by java-translate from shop/Invoice.java in org.shop:billing:1.0.',
    '// Classes asked for: shop.Invoice',
    '// Checksum X. java-translate replaces this file only while it is unedited.',
    '',
    'export class Invoice {}',
    '',
  ]);
});

test.each([
  ['nothing', { name, text }, false],
  ['CRLF', { name, text: text.replaceAll('\n', '\r\n') }, false],
  ['a byte order mark', { name, text: `\ufeff${text}` }, false],
  ['a new member', { name, text: text.replace('{}', '{ a = 1; }') }, true],
  ['a line above the header', { name, text: `// Mine.\n${text}` }, true],
  ['another origin', { name, text: text.replace('1.0', '2.0') }, true],
  ['another name', { name: 'invoice-old.ts', text }, true],
])('whether %s is an edit', (_, file, isEdited) => {
  expect(headerOf(file)).toEqual({ asked: ['shop.Invoice'], isEdited });
});

test("the header has the module's line ends", () => {
  const file = withHeader({ name, text: 'export {};\r\n' }, ORIGIN);
  expect(file.text).not.toMatch(/[^\r]\n/);
  expect(headerOf(file).isEdited).toBe(false);
});

test.each(['\n', '\r', '\u2028', '\u2029'])('%j in a name does not end the comment', (lineEnd) => {
  const sources = [{ name: `A${lineEnd}throw 1;.java`, library: `g${lineEnd}throw 2;` }];
  const file = withHeader({ name, text: 'return 0;\n' }, { sources, asked: [`A${lineEnd}throw 3;`] });
  expect(new Function(file.text)()).toBe(0);
});
