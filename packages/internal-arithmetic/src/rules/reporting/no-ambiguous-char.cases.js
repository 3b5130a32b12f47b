export const valid = ["text += i + ' ' + j;", 'text += c + "-" + "" + \'-\' + c;', "(): string => c + '-';"];

export const reported = [
  ["text += c + '-';", "If '-' is a char", "text += c + '-'.charCodeAt(0);", 'text += c + `-`;'],
  [
    "text = text + ('a' + i);",
    "If 'a' is a char",
    "text = text + ('a'.charCodeAt(0) + i);",
    'text = text + (`a` + i);',
  ],
  [
    'text = i + \' \' + "items";',
    "If ' ' is a char",
    'text = i + \' \'.charCodeAt(0) + "items";',
    'text = i + ` ` + "items";',
  ],
];
