export const valid = [
  'i &= j; i |= j; i ^= j; i <<= j; i >>= j; i >>>= 1;',
  'l ^= m; l >>= 3n; l /= 10n;',
  'b &= 0x0f; b >>= 1;',
  'd += f; d *= i; d++; f %= g;',
  'i32[i] += j; i32[i]++; i8[i] -= 1; u8[i] ^= j; f32[i] *= f; f32[i] += d; i64[i] *= l;',
  'i = i32[i]++;',
  'ints[i++] = ints[--j];',
  'n++; n *= i; i ^= n;',
  'for (let k = 0; k < i; k++) next();',
  'for (let k = 0; k < n; k++) next();',
  'for (let k = ints.length - 1; k >= 0; k--) next();',
  'for (let k = 0; k <= 100; k += 10) next();',
  'for (let k = 0n; k < l; k++) next();',
  'for (let x = 0, y = i; x < y; x++, y--) next();',
  'function count(k: int) { while (yes && k < j) { next(); k++; } }',
  'function repeat(k: int) { while (k-- > 0) next(); }',
];

export const fixed = [
  ['i *= 0x5bd1e995;', 'i = intMultiply(i, 0x5bd1e995);'],
  ['i += d;', 'i = asInt(i + d);'],
  ['i *= f;', 'i = asInt(asFloat(asFloat(i) * f));'],
  ['i += l;', 'i = asInt(asLong(i) + l);'],
  ['l *= 1.5;', 'l = asLong(asDouble(l) * 1.5);'],
  ['l ^= i; l >>= 3;', 'l ^= asLong(i); l >>= 3n;'],
  ['l >>>= 3; l <<= m;', 'l = longUnsignedShiftRight(l, 3); l = longShiftLeft(l, asInt(m));'],
  ['b += 1; s -= i; b >>>= 1;', 'b = asByte(b + 1); s = asShort(intSubtract(s, i)); b = asByte(b >>> 1);'],
  ['f *= d + e; f -= g * g;', 'f = asFloat(f * (d + e)); f = asFloat(f - asFloat(g * g));'],
  ['f32[0] += i; d -= l;', 'f32[0] += asFloat(i); d -= asDouble(l);'],
  ['i32[0] *= j; i8[0] += d;', 'i32[0] = intMultiply(i32[0], j); i8[0] = asByte(i8[0] + d);'],
  ['u8[0] >>= 1;', 'u8[0] = asByte(u8[0]) >> 1;'],
  ['i = chars[0] += 1;', 'i = chars[0] = asChar(chars[0] + 1);'],
  ['i /* a */ += /* b */ j;', 'i /* a */ = /* b */ intAdd(i, j);'],
  ['i++; --l; f++;', 'i = intAdd(i, 1); l = longSubtract(l, 1n); f = asFloat(f + 1);'],
  ['j = ++i ^ 1;', 'j = (i = intAdd(i, 1)) ^ 1;'],
  ['j = i++;', 'j = intSubtract((i = intAdd(i, 1)), 1);'],
  ['j = b--;', 'j = asByte((b = asByte(b - 1)) + 1);'],
  ['g = f++;', 'g = [f, (f = asFloat(f + 1))][0];'],
  // Loops that can overflow
  ['for (let k = 0; k <= i; k++) next();', 'for (let k = 0; k <= i; k = intAdd(k, 1)) next();'],
  ['for (let k = 0; k < l; k++) next();', 'for (let k = 0; k < l; k = intAdd(k, 1)) next();'],
  ['for (let k: byte = 0; k < i; k++) next();', 'for (let k: byte = 0; k < i; k = asByte(k + 1)) next();'],
  ['for (let k = 0; k < i; k++) k = j;', 'for (let k = 0; k < i; k = intAdd(k, 1)) k = j;'],
  ['(k: int) => { if (k < i) while (yes) k++; };', '(k: int) => { if (k < i) while (yes) k = intAdd(k, 1); };'],
  // Each operand once, and in order
  ['grid[i][j] += i++;', 'grid[i][j] = intAdd(grid[i][j], intSubtract((i = intAdd(i, 1)), 1));'],
  ['ints[i++] += j;', 'const index = i++;\nints[index] = intAdd(ints[index], j);'],
  [
    'ints[next()]++; ints[next()]--;',
    'const index = next();\nints[index] = intAdd(ints[index], 1); const index2 = next();\nints[index2] = intSubtract(ints[index2], 1);',
  ],
  ['if (yes) grid[next()][0] *= 2;', 'if (yes) { const array = grid[next()]; array[0] = intMultiply(array[0], 2); }'],
  ['j = ints[next()] *= 2;', 'j = ((index) => (ints[index] = intMultiply(ints[index], 2)))(next());'],
  [
    'class A { x: int = 0; get self(): A { return this; } add() { this.self.x += 1; } }',
    'class A { x: int = 0; get self(): A { return this; } add() { const owner = this.self;\nowner.x = intAdd(owner.x, 1); } }',
  ],
  [
    'class A { all = ints; add() { this.all[next()] += 1; } }',
    'class A { all = ints; add() { const array = this.all;\nconst index = next();\narray[index] = intAdd(array[index], 1); } }',
  ],
  [
    '(k: int) => { while (k-- > 0) next(); return k; };',
    '(k: int) => { while (intAdd((k = intSubtract(k, 1)), 1) > 0) next(); return k; };',
  ],
  [
    '(k: byte) => { while (k-- > 0) next(); };',
    '(k: byte) => { while (asByte((k = asByte(k - 1)) + 1) > 0) next(); };',
  ],
];

export const reported = [['async () => (ints[next()] += await i);', 'Java computes this `+=` in int arithmetic.']];
