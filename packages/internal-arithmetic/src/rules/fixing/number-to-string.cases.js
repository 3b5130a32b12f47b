export const valid = [
  "text = `${i} ${l} ${n} ${price}` + b + ' ' + 1.5;",
  'text = Double.toString(d) + text.charCodeAt(0);',
  'text = String.raw`${d}`;',
];

export const fixed = [
  ['text = `${d} ${f}`;', 'text = `${Double.toString(d)} ${Float.toString(f)}`;'],
  ["text = '' + d;", 'text = Double.toString(d);'],
  ['text += 1.0;', 'text += Double.toString(1.0);'],
  ['text = i + d + text + f + i;', 'text = Double.toString(i + d) + text + Float.toString(f) + i;'],
  ['text = text + (f + g);', 'text = text + Float.toString(f32(f + g));'],
  ['text = text.trim() + (yes ? 1 : 2.0);', 'text = text.trim() + Double.toString(yes ? 1 : 2.0);'],
  [
    'text = String(d) + f.toString() + String.valueOf(e);',
    'text = Double.toString(d) + Float.toString(f) + Double.toString(e);',
  ],
  ['text += asChar(i); text += chars[0];', 'text += String.fromCharCode(i); text += String.fromCharCode(chars[0]);'],
  ['text += yes ? chars[0] : 0;', 'text += String.fromCharCode(yes ? chars[0] : 0);'],
  ['(x: double | null) => text + x;', "(x: double | null) => text + (x == null ? 'null' : Double.toString(x));"],
  ['(x?: double) => x !== undefined && text + x;', '(x?: double) => x !== undefined && text + Double.toString(x);'],
  [
    "text = `${yes ? d : 'none'}` + (yes ? null : f);",
    "text = `${yes ? Double.toString(d) : 'none'}` + (yes ? null : Float.toString(f));",
  ],
  [
    '(all: Map<int, double>) => `${all.get(i)}`;',
    "(all: Map<int, double>) => `${all.get(i) == null ? 'null' : Double.toString(all.get(i)!)}`;",
  ],
];

export const reported = [['text + doubles.pop();', 'Java prints a double in its own way']];
