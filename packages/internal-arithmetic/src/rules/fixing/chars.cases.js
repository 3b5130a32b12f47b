export const valid = [
  "yes = c >= '0' && c <= '9' && c !== text.charAt(0);",
  "text = '' + c + c + `${c}`; text += c; c = 'a'; c = yes ? c : 'b';",
  "switch (c) { case 'a': next(); }",
  "text = i + ' ' + j; i = text.indexOf(c);",
  'yes = Character.isDigit(c) || Character.isDigit(chars[0]);',
  // Java's sum could not stand here
  '(): string => text.charAt(0) + text.charAt(1);',
];

export const fixed = [
  ["i = c - '0';", "i = c.charCodeAt(0) - '0'.charCodeAt(0);"],
  ['i = text.charAt(j) - "a";', 'i = text.charCodeAt(j) - "a".charCodeAt(0);'],
  [
    'const k: char = 8; b /= yes ? 3 : k;',
    'const k: char = String.fromCharCode(8); b = (b / (yes ? String.fromCharCode(3) : k).charCodeAt(0)) | 0;',
  ],
  ["i = text[j] - '0';", "i = text[j].charCodeAt(0) - '0'.charCodeAt(0);"],
  ["c = asChar('a' + i);", "c = String.fromCharCode('a'.charCodeAt(0) + i);"],
  [
    'c = asChar(d); c = 65; c = chars[0];',
    'c = String.fromCharCode(asChar(d)); c = String.fromCharCode(65); c = String.fromCharCode(chars[0]);',
  ],
  ['text += c + c; text += c + 1;', 'text += c.charCodeAt(0) + c.charCodeAt(0); text += c.charCodeAt(0) + 1;'],
  ["yes = c < 128 || chars[0] === 'a';", "yes = c.charCodeAt(0) < 128 || chars[0] === 'a'.charCodeAt(0);"],
  [
    "chars[0] = c; i = ints[c]; l = c; d = Math.max(c, 'a');",
    "chars[0] = c.charCodeAt(0); i = ints[c.charCodeAt(0)]; l = BigInt(c.charCodeAt(0)); d = Math.max(c.charCodeAt(0), 'a'.charCodeAt(0));",
  ],
  ["switch (chars[0]) { case 'a': next(); }", "switch (chars[0]) { case 'a'.charCodeAt(0): next(); }"],
  ['switch (c) { case 10: next(); }', 'switch (c) { case String.fromCharCode(10): next(); }'],
  [
    'text += yes ? c : 0; text += yes ? c : i;',
    'text += yes ? c : String.fromCharCode(0); text += yes ? c.charCodeAt(0) : i;',
  ],
  ['i = text.indexOf(chars[0]);', 'i = text.indexOf(String.fromCharCode(chars[0]));'],
  ['(map: Map<int, char>) => map.get(i)! & 1;', '(map: Map<int, char>) => map.get(i)!.charCodeAt(0) & 1;'],
  [
    "i = Character.toUpperCase('a') - Character.toLowerCase(chars[0]);",
    "i = Character.toUpperCase('a').charCodeAt(0) - Character.toLowerCase(String.fromCharCode(chars[0])).charCodeAt(0);",
  ],
];
