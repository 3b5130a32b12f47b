// Mistakes written without sight of the search or of the other sets, to measure it. They are model-made.

import type { Mistake, Subject } from '../../subject.js';

const PAYROLL: Mistake[] = [
  [
    'arithmetic',
    'weeklyGross',
    '(BigInt(overtime) * BigInt(centsPerHour) * 3n) / 120n',
    '((BigInt(overtime) * BigInt(centsPerHour)) / 60n) * 3n / 2n',
  ],
  ['exception', 'weeklyGross', '`minutes out of range: ${minutes}`', "'minutes out of range'"],
  ['enum', 'perPeriod', 'SEMI_MONTHLY: 24n', 'SEMI_MONTHLY: 26n'],
  ['arithmetic', 'roundedPunch', 'Math.floor(((minuteOfShift', 'Math.trunc(((minuteOfShift'],
  [
    'arithmetic',
    'rotaDay',
    'JavaMath.floorMod((day - firstDay) | 0, cycleDays)',
    '(((day - firstDay) | 0) % cycleDays) | 0',
  ],
  ['arithmetic', 'pension', 'BigDecimal.valueOf(percent)', 'new BigDecimal(percent)'],
  ['helper', 'socialSecurity', 'JavaMath.max(0n, 16_860_000n - yearToDateCents)', '16_860_000n - yearToDateCents'],
  ['arithmetic', 'leaveAccrued', 'hours * asFloat(0.1207)', 'hours * 0.1207'],
  ['arithmetic', 'mileageCents', 'asInt(first * 45 + (miles - first) * 25)', '(first * 45 + (miles - first) * 25) | 0'],
  ['constant', 'noticeWeeks', 'monthsEmployed < 24', 'monthsEmployed <= 24'],
  [
    'formatting',
    'payslipLine',
    "format(Locale.US, '%-12s%10.2f', label, amount)",
    'String(label).padEnd(12) + amount.toFixed(2).padStart(10)',
  ],
  ['string', 'minutesOf', 'Integer.parseInt(clock.slice(colon + 1))', 'Number.parseInt(clock.slice(colon + 1), 10)'],
  ['constant', 'minutesOf', 'hours > 23', 'hours > 24'],
  ['arithmetic', 'shareTips', 'i < Math.abs(left)', 'i < left'],
  ['arithmetic', 'shareTips', 'Number(cents % BigInt(staff))', 'Number(cents) % staff'],
];

const SENSORS: Mistake[] = [
  ['constant', 'mix', 'Math.max(-32768,', 'Math.max(-32767,'],
  ['related arguments', 'mix', '(left[i] ?? 0) + (right[i] ?? 0)', 'left[i] + right[i]'],
  ['arithmetic', 'fadeIn', 'asFloat(asFloat(i) / asFloat(length))', 'i / length'],
  ['arithmetic', 'decibels', 'JavaMath.log10(amplitude)', '(JavaMath.log(amplitude) / Math.LN10)'],
  ['constant', 'noteHertz', 'midiNote > 127', 'midiNote >= 127'],
  ['arithmetic', 'premultiply', 'argb >>> 24', 'argb >> 24'],
  ['arithmetic', 'premultiply', '  return result;', '  return result >>> 0;'],
  ['arithmetic', 'tenthsCelsius', 'JavaMath.round(celsius * 10)', 'BigInt(Math.round(celsius * 10))'],
  ['arithmetic', 'northing', 'JavaMath.toRadians(bearingDegrees)', '(bearingDegrees * Math.PI) / 180'],
  ['in place', 'median', 'readings.slice().sort()', 'readings.sort()'],
  ['order', 'median', 'readings.slice().sort()', '[...readings].sort()'],
  ['arithmetic', 'rainfall', 'statistics.getSum()', 'wet.reduce((total, each) => total + each, 0)'],
  ['block', 'blockPeaks', 'let peak = 0;', 'let peak = peaks[block - 1] ?? 0;'],
  ['related arguments', 'longestSilence', 'level < threshold', 'level <= threshold'],
  ['formatting', 'describe', 'Double.toString(value)', 'String(value)'],
];

const CODECS: Mistake[] = [
  ['arithmetic', 'fnv1a', 'Math.imul(hash ^ (each & 0xff), 16777619)', '((hash ^ (each & 0xff)) * 16777619) | 0'],
  ['arithmetic', 'fnv1a', '0x811c9dc5 | 0', '0x811c9dc5'],
  ['arithmetic', 'fletcher16', '(low + (each & 0xff))', '(low + each)'],
  ['arithmetic', 'wordChecksum', 'while (sum > 0xffff)', 'if (sum > 0xffff)'],
  ['block', 'wordChecksum', 'i < data.length; i += 2', 'i + 1 < data.length; i += 2'],
  ['arithmetic', 'varint', 'BigInt.asUintN(64, value)', 'value'],
  ['constant', 'varint', 'rest > 0x7fn', 'rest > 0x80n'],
  ['arithmetic', 'unzigzag', 'encoded >>> 1', 'encoded >> 1'],
  ['long array', 'runLengths', 'run < 255', 'run <= 255'],
  ['block', 'hexDump', "i.toString(16).padStart(4, '0')", "String(i).padStart(4, '0')"],
  ['arithmetic', 'readUint32', 'BigInt(word >>> 0)', 'BigInt(word)'],
  ['related arguments', 'readUint32', 'offset > required(data).length - 4', 'offset >= required(data).length - 4'],
  ['block', 'pad', '16 - (required(data).length % 16)', '(16 - (required(data).length % 16)) % 16'],
  ['in place', 'deltas', 'required(values).slice()', 'required(values)'],
  ['arithmetic', 'withChannel', 'longShiftLeft(1n, channel)', '(1n << BigInt(channel))'],
  ['arithmetic', 'shard', '(hash & 0x7fffffff)', 'Math.abs(hash)'],
];

const CATALOGUE: Mistake[] = [
  ['string', 'isIsbn10', "replaceAll('-', '')", "replace('-', '')"],
  ['string', 'isIsbn10', "c === 'X' && i === 9", "c === 'X'"],
  ['string', 'csvField', "replaceAll('\"', '\"\"')", "replace('\"', '\"\"')"],
  ['string', 'authorCount', "while (authors !== '' && parts.at(-1) === '') parts.pop();", ''],
  ['string', 'displayName', "javaTrim(name ?? '')", "(name ?? '').trim()"],
  ['constant', 'spineLabel', 'length <= 40', 'length < 40'],
  [
    'formatting',
    'cardNumber',
    "format('%02d-%06d', branch, serial)",
    "`${String(branch).padStart(2, '0')}-${String(serial).padStart(6, '0')}`",
  ],
  ['arithmetic', 'ordinal', 'edition % 100 >= 11 && edition % 100 <= 13', 'edition >= 11 && edition <= 13'],
  ['exception', 'ordinal', "new IllegalArgumentException('no such edition')", "new RangeError('no such edition')"],
  ['order', 'distinctYears', '.sort((a, b) => a - b)', '.sort()'],
  ['order', 'tagSummary', '[...counts.keys()].sort()', '[...counts.keys()]'],
  ['order', 'tagSummary', '[...counts.keys()].sort()', '[...counts.keys()].sort((a, b) => a.localeCompare(b))'],
  [
    'order',
    'mostBorrowed',
    'ranked.sort((a, b) => b.loans - a.loans)',
    'ranked.sort((a, b) => a.loans - b.loans).reverse()',
  ],
  ['collection', 'mostBorrowed', 'ranked.slice(0, 10)', 'ranked'],
  [
    'collection',
    'ranks',
    'scores.filter((other) => other > score).length',
    'new Set(scores.filter((other) => other > score)).size',
  ],
  ['collection', 'loanDays', '?? 21', '|| 21'],
];

const THROTTLE: Mistake[] = [
  ['helper', 'refill', 'Math.min(this.limit, this.milliTokens + earned)', 'this.milliTokens + earned'],
  ['arithmetic', 'refill', 'millis * this.tokensPerSecond', 'Math.imul(millis, this.tokensPerSecond)'],
  ['helper', 'take', 'this.milliTokens < tokens * 1000', 'this.milliTokens <= tokens * 1000'],
  ['sequence', 'acquire', 'this.refusalsInARow = 0;', ''],
  ['sequence', 'acquire', '++this.refusalsInARow >= 5', 'this.refusalsInARow++ >= 5'],
  ['sequence', 'nextRetryMillis', 'Math.min(this.refusalsInARow, 6)', 'this.refusalsInARow'],
  [
    'arithmetic',
    'nextRetryMillis',
    'this.jitter.nextInt(backoff / 2)',
    'Math.floor(this.jitter.nextDouble() * (backoff / 2))',
  ],
];

const STOCKROOM: Mistake[] = [
  ['exception', 'issue', 'new IllegalStateException(', 'new IllegalArgumentException('],
  ['arithmetic', 'issue', 'BigInt(taken) * BigInt(oldest.unitCents)', 'BigInt(taken * oldest.unitCents)'],
  ['sequence', 'issue', 'this.#lots.shift()', 'this.#lots.pop()'],
  ['arithmetic', 'averageCost', "'HALF_EVEN'", "'HALF_UP'"],
  ['formatting', 'averageCost', 'BigDecimal.ZERO.setScale(2)', 'BigDecimal.ZERO'],
  ['in place', 'recentMovements', '[...this.#movements].reverse()', 'this.#movements.reverse()'],
  ['sequence', 'log', 'this.#movements.length > 20', 'this.#movements.length >= 20'],
];

export const SUBJECTS: Subject[] = [
  { name: 'Payroll', hasSeparateMethods: true, mistakes: PAYROLL },
  { name: 'Sensors', hasSeparateMethods: true, mistakes: SENSORS },
  { name: 'Codecs', hasSeparateMethods: true, mistakes: CODECS },
  { name: 'Catalogue', hasSeparateMethods: true, mistakes: CATALOGUE },
  { name: 'Throttle', hasSeparateMethods: false, mistakes: THROTTLE },
  { name: 'Stockroom', hasSeparateMethods: false, mistakes: STOCKROOM },
];
