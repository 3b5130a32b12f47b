import { expect, test } from 'vitest';
import { elementsAt, parseXml, textAt } from './xml.js';

test('comments, attributes, empty elements and escapes are read', () => {
  const document = parseXml(
    Buffer.from(
      `<?xml version="1.0"?><a x="1>2"><!-- <b>0</b> --><c /><b> &lt;&#233;&#xe9;<![CDATA[&amp;]]> </b><b/></a>`,
    ),
  );
  expect(elementsAt(document, 'a/b')).toHaveLength(2);
  expect(textAt(document, 'a/b')).toBe('<éé&amp;');
  expect(textAt(document, 'a/c/b')).toBe('');
});

test('the declared encoding is used', () => {
  const bytes = Buffer.from('<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>', 'latin1');
  expect(textAt(parseXml(bytes), 'a')).toBe('é');
});
