// Rates.java, with its state in module variables. With FAULTY in the environment, the setter ignores a
// zero, and the constant is wrong.
let rate = 5;
let calls = 0;
let total = 0n;

export const FIRST_RATE = process.env.FAULTY ? 4 : 5;

export function setRate(newRate) {
  rate = process.env.FAULTY ? newRate || rate : newRate;
}
export const tax = (x) => Math.imul(x, rate);
export function square(x) {
  calls++;
  return Math.imul(x, x);
}
export const lookups = () => calls;
export function deposit(amount) {
  total += BigInt(amount);
}
export const totalPlus = (x) => total + BigInt(x);
