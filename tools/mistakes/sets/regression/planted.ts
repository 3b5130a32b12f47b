// The mistakes that the search was built against, so its share of these says little about new ones. They are model-made.

import type { Mistake, Subject } from '../../subject.js';

const TARIFFS: Mistake[] = [
  ['constant', 'shippingCents', '< 7500', '<= 7500'],
  ['constant', 'tax', '<= 250000n', '< 250000n'],
  ['constant', 'isBargain', '< 49.99', '<= 49.99'],
  ['constant', 'isBargain', 'price > 0', 'price >= 0'],
  ['constant', 'daysInYear', '% 400', '% 800'],
  ['constant', 'fee', '>= 0 ?', '> 0 ?'],
  ['constant', 'instalment', '> 84', '>= 84'],
  ['constant', 'band', "<= 'F'", "< 'F'"],
  ['constant', 'seats', '=== 1000', '=== 1001'],
  ['string', 'decimals', "'KWD'", "'KWT'"],
  ['string', 'decimals', "currency === 'JPY'", "currency?.toUpperCase() === 'JPY'"],
  ['string', 'zone', "'Germany', 'France'", "'Germany'"],
  ['string', 'voucher', 'length > 10', 'length >= 10'],
  ['string', 'voucher', "endsWith('-STAFF')", "includes('-STAFF')"],
  ['related arguments', 'change', "=== 50) return 'one coin'", "=== 50) return 'coins'"],
  ['related arguments', 'change', 'paid < price', 'paid <= price'],
  ['related arguments', 'overlaps', 'otherStart < end', 'otherStart <= end'],
  ['related arguments', 'needsPallet', '> 31500', '>= 31500'],
  ['arithmetic', 'half', 'HALF_EVEN', 'HALF_UP'],
  ['arithmetic', 'instalment', '(cents / months) | 0', 'Math.floor(cents / months)'],
  ['arithmetic', 'seats', '(booked.intValue() + spare) | 0', 'booked.intValue() + spare'],
  ['arithmetic', 'fee', "'2.50'", "'2.5'"],
];

const BATCHES: Mistake[] = [
  ['long array', 'blockHash', '(data[at + 15] & 0xff)', 'data[at + 15]'],
  ['long array', 'blockHash', 'at + 16 <=', 'at + 16 <'],
  ['long array', 'total', '> 128', '>= 128'],
  ['long array', 'window', 'i < 40', 'i <= 40'],
  ['long array', 'clip', '> 140', '>= 140'],
  ['long array', 'newestFirst', 'slice(0, 20)', 'slice(0, 21)'],
  ['related arguments', 'window', 'offset > present', 'offset >= present'],
  ['in place', 'sort', 'present(values).sort(ascending)', 'present(values).sort()'],
  ['in place', 'median', '[...present(values)].sort', 'present(values).sort'],
  ['in place', 'cap', 'values[index] = most', 'values = values.map((old, at) => (at === index ? most : old))'],
  ['in place', 'dropEmpty', 'present(names).splice', '[...present(names)].splice'],
  ['in place', 'newestFirst', '[...present(ids)].reverse', 'present(ids).reverse'],
  ['collection', 'trace', '(present(row)[i] ?? 0)', '(present(row)[i] ?? row[0] ?? 0)'],
  ['collection', 'tally', '(counts.get(word) ?? 0) + 1', '(counts.has(word) ? 2 : 1)'],
  ['collection', 'common', 'others.has(value)', 'others.has(value) && value > 0n'],
  ['collection', 'stock', 'get(item) ?? -1', 'get(item) || -1'],
  ['collection', 'firstEven', '% 2 === 0)', '% 2 === 0) || undefined'],
  ['collection', 'largest', 'Long.MIN_VALUE', 'values.length > 0 ? 0n : Long.MIN_VALUE'],
];

const INVOICE: Mistake[] = [
  ['enum', 'percentOff', '10, 35]', '10, 30]'],
  ['enum', 'constructor', 'tier = Tier.BASIC', 'tier = Tier.SILVER'],
  ['enum', 'status', "'PAID' : 'PART_PAID'", "'PAID' : 'OPEN'"],
  ['record', 'amount', '>= 12', '> 12'],
  ['record', 'Line', '> 999', '>= 999'],
  ['record', 'add', 'line as string, 1,', '(line as string)?.trim() ?? null, 1,'],
  ['arithmetic', 'total', 'HALF_UP', 'HALF_EVEN'],
  ['sequence', 'lines', '[...this.#lines]', '[...this.#lines].reverse()'],
  ['sequence', 'pay', '#paid +=', '#paid ='],
  ['sequence', 'status', '>= this.subtotal()', '> this.subtotal()'],
  ['sequence', 'dearest', 'line.cents > best', 'line.cents >= best'],
  [
    'sequence',
    'remove',
    '(line) => line.item !== item',
    '(_, at, all) => at !== all.findIndex((line) => line.item === item)',
  ],
];

const ACCOUNT: Mistake[] = [
  ['sequence', 'deposit', '% 5', '% 6'],
  ['sequence', 'withdraw', 'refusals >= 3', 'refusals > 3'],
  ['sequence', 'withdraw', 'cents > this.balance', 'cents >= this.balance'],
  ['sequence', 'withdraw', 'this.refusals = 0;', ''],
  ['sequence', 'thaw', '[false, 0]', '[false, this.refusals]'],
  ['sequence', 'rollBack', 'this.balance = this.marked;', '[this.balance, this.marked] = [this.marked, 0n];'],
  ['sequence', 'moveAllTo', 'this.balance -= moved', 'this.balance = 0n'],
  ['sequence', 'copy', '[...this.recent]', 'this.recent'],
  ['sequence', 'withFee', 'cents + fee', 'cents + 25'],
];

export const SUBJECTS: Subject[] = [
  { name: 'Tariffs', hasSeparateMethods: true, mistakes: TARIFFS },
  { name: 'Batches', hasSeparateMethods: true, mistakes: BATCHES },
  { name: 'Invoice', hasSeparateMethods: false, mistakes: INVOICE },
  { name: 'Account', hasSeparateMethods: false, mistakes: ACCOUNT },
];
