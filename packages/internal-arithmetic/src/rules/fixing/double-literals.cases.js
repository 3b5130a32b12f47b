export const valid = ['d = 5.0 + 5e1 + 1.5e0 + 5.0e0 + 0xe0 + 1e-3;'];

export const fixed = [['d = 7 / 5e0 + 7 / 2. + 1_000E+00;', 'd = 7 / 5.0 + 7 / 2.0 + 1_000.0;']];
