// Mistakes in business and numeric code, written without sight of how the search works. They are model-made.

import type { Mistake, Subject } from '../../subject.js';

const FRAMES: Mistake[] = [
  ['block', 'adler', 'high * 65536 + low', '(high << 16) | low'],
  ['long array', 'adler', '(low + (value & 0xff)) % 65521', '(low + (value & 0xff)) & 0xffff'],
  ['related arguments', 'crc16', 'from > to', 'from >= to'],
  ['arithmetic', 'onesComplement', 'while (sum > 0xffff)', 'if (sum > 0xffff)'],
  ['arithmetic', 'stripedHash', 'Math.imul(turned, 0x2f6b5a27)', 'turned * 0x2f6b5a27'],
  ['block', 'stripedHash', '^= i >> 5', '^= i >> 6'],
  ['string', 'keyHash', "present(key).split('')", 'present(key)'],
  ['arithmetic', 'keyHash', 'longUnsignedShiftRight(hash, 29)', '(hash >> 29n)'],
  ['arithmetic', 'partition', 'intRemainder(absInt(hash), partitions)', 'Math.abs(hash) % partitions'],
  ['constant', 'writeVarint', 'rest > 0x7fn', 'rest >= 0x7fn'],
  ['arithmetic', 'readVarint', 'longShiftLeft(BigInt(data[i] & 0x7f), 7 * i)', 'BigInt((data[i] & 0x7f) << (7 * i))'],
  ['exception', 'readVarint', 'new NumberFormatException(', 'new IllegalArgumentException('],
  ['long array', 'runLengths', 'run < 63', 'run <= 63'],
  [
    'block',
    'padded',
    'Math.floor((present(message).length + 8) / 64) + 1',
    'Math.ceil((present(message).length + 8) / 64)',
  ],
  ['arithmetic', 'isAcknowledged', 'longShiftLeft(1n, sequence)', '(1n << BigInt(sequence))'],
  ['in place', 'masked', 'present(payload).slice()', 'present(payload).subarray()'],
];

const IMPORTS: Mistake[] = [
  ['string', 'reference', String.raw`.replace(/^[\0- ]+|[\0- ]+$/g, '')`, '.trim()'],
  ['constant', 'reference', 'length > 35', 'length >= 35'],
  ['string', 'columnCount', "while (columns.at(-1) === '')", "if (columns.at(-1) === '')"],
  ['string', 'quoted', 'cell.replaceAll(', 'cell.replace('],
  ['string', 'greeting', ".split('{name}').join(name)", ".replaceAll('{name}', name)"],
  [
    'string',
    'quantity',
    'tryParseInt(field) ?? null',
    String.raw`/^[+-]?\d+$/.test(field ?? '') ? Number(field) | 0 : null`,
  ],
  ['string', 'weightInKilos', 'parseDouble(amount) * 0.45359237', 'parseFloat(amount) * 0.45359237'],
  ['constant', 'isCardNumber', '{13,19}', '{13,16}'],
  ['string', 'isCardNumber', "replaceAll(' ', '')", "replace(' ', '')"],
  ['formatting', 'checkDigits', "String(98 - rest).padStart(2, '0')", 'String(98 - rest)'],
  ['string', 'compareVersions', 'Math.max(ours.length, theirs.length)', 'Math.min(ours.length, theirs.length)'],
  ['string', 'searchKey', String.raw`/[ \t-\r]+/g`, String.raw`/\s+/g`],
  ['order', 'settings', '[...values].map', 'Object.entries(Object.fromEntries(values)).map'],
  ['string', 'settings', 'pair.slice(at + 1)', "pair.split('=')[1]"],
  ['order', 'commonestTags', '(a < b ? -1 : 1)', "a.localeCompare(b, 'en')"],
  ['collection', 'commonestTags', 'if (tag !== null)', 'if (tag)'],
];

const DELIVERIES: Mistake[] = [
  ['exception', 'metresBetween', 'JavaMath.round(metres);', 'BigInt(Math.round(metres));'],
  ['constant', 'metresBetween', 'Math.abs(lat2) > 90', 'lat2 > 90'],
  ['arithmetic', 'gridCell', 'asInt(Math.floor(metres / cellSize))', 'Math.floor(metres / cellSize) | 0'],
  ['arithmetic', 'doubledArea', 'BigInt(xs[i]) * BigInt(ys[next])', 'BigInt(xs[i] * ys[next])'],
  ['arithmetic', 'residualValue', 'StrictMath.pow', 'JavaMath.pow'],
  ['arithmetic', 'fuelUsed', 'asFloat(leg * litresPerKm)', 'leg * litresPerKm'],
  ['constant', 'isColdEnough', 'asFloat(7.9)', '7.9'],
  ['arithmetic', 'weekday', 'JavaMath.floorDiv(local, 86400n)', 'local / 86400n'],
  ['arithmetic', 'weekday', 'intMultiply(offsetMinutes, 60)', 'BigInt(offsetMinutes) * 60n'],
  ['arithmetic', 'retryDelay', 'baseMillis * 2 ** Math.min', 'baseMillis << Math.min'],
  ['order', 'medianMinutes', 'minutes.slice().sort()', '[...minutes].sort()'],
  ['arithmetic', 'medianMinutes', 'sorted[middle]) / 2n', 'sorted[middle]) >> 1n'],
  ['arithmetic', 'surcharge', 'BigDecimal.valueOf(percent)', 'new BigDecimal(percent)'],
  ['arithmetic', 'surcharge', 'compareTo(BigDecimal.ZERO) === 0', 'equals(BigDecimal.ZERO)'],
  ['formatting', 'distanceLabel', "format(Locale.US, '%.2f km', metres / 1000)", "(metres / 1000).toFixed(2) + ' km'"],
  [
    'order',
    'places',
    'points.filter((other) => other > own).length',
    'new Set(points.filter((other) => other > own)).size',
  ],
];

const LATENCIES: Mistake[] = [
  ['sequence', 'add', 'millis - this.#ring[slot]', 'millis'],
  ['arithmetic', 'add', 'asFloat(0.2)', '0.2'],
  ['sequence', 'add', 'old >> 1', 'Math.round(old / 2)'],
  ['sequence', 'add', 'if (this.#slowInARow >= 5) this.#isAlarmed = true', 'this.#isAlarmed = this.#slowInARow >= 5'],
  ['sequence', 'acknowledge', 'this.#slowInARow = 0;', ''],
  ['in place', 'histogram', 'this.#buckets.slice()', 'this.#buckets'],
  ['order', 'percentile', 'this.latest().sort()', '[...this.latest()].sort()'],
];

const LOAN: Mistake[] = [
  ['helper', 'interest', 'HALF_EVEN', 'HALF_UP'],
  ['helper', 'lateFee', 'LEAST_FEE.min(balance)', 'LEAST_FEE'],
  ['helper', 'post', 'if (amount.signum() === 0) return;', ''],
  ['order', 'statement', '.sort(([a], [b]) => (a < b ? -1 : 1))', ''],
  ['order', 'closeMonth', 'begun.sort(([a], [b]) => a - b);', ''],
  ['exception', 'closeMonth', "new IllegalStateException('settled')", "new IllegalArgumentException('settled')"],
  ['sequence', 'closeMonth', '++this.#month % 12 === 0', '++this.#month === 12'],
];

export const SUBJECTS: Subject[] = [
  { name: 'Frames', hasSeparateMethods: true, mistakes: FRAMES },
  { name: 'Imports', hasSeparateMethods: true, mistakes: IMPORTS },
  { name: 'Deliveries', hasSeparateMethods: true, mistakes: DELIVERIES },
  { name: 'Latencies', hasSeparateMethods: false, mistakes: LATENCIES },
  { name: 'Loan', hasSeparateMethods: false, mistakes: LOAN },
];
