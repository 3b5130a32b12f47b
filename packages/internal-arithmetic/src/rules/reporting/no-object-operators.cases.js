export const valid = [
  'yes = price.compareTo(cost) < 0 || price === null || box == undefined || !box;',
  "text = 'price: ' + price; text += box;",
  'class BigThing {} yes = new BigThing() === new BigThing();',
];

export const reported = [
  ['yes = price < cost;', 'has no `<`', 'yes = price.compareTo(cost) < 0;'],
  ['price = price + cost;', 'has no `+`', 'price = price.add(cost);'],
  ['price -= cost;', 'has no `-=`', 'price = price.subtract(cost);'],
  ['huge = -huge;', 'has no `-`', 'huge = huge.negate();'],
  ['yes = price > 0;', 'has no `>`'],
  ['yes = price != cost;', 'compares identities', 'yes = !price.equals(cost);', 'yes = price.compareTo(cost) != 0;'],
  ['yes = box === other;', 'compares identities', 'yes = box.equals(other);'],
  ['yes = box === 5;', 'Java unboxes Integer', 'yes = box.intValue() === 5;'],
  ['d = box + Double.valueOf(d);', 'Java unboxes Integer', 'd = box.intValue() + Double.valueOf(d).doubleValue();'],
  ['box++;', 'Java unboxes Integer'],
  ['yes = NumberUtils.createNumber(text) < box;', 'has no `<`'],
];
