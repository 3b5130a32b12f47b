import { Double } from '@java-numerics/java-double';
import { asFloat, IllegalArgumentException } from '@java-numerics/java-lang';
import { JavaMath } from '@java-numerics/java-math';
import { DoubleSummaryStatistics } from '@java-numerics/java-util';
import { required } from './required.js';

export function mix(left: Int16Array, right: Int16Array): Int16Array {
  const mixed = new Int16Array(Math.max(required(left).length, required(right).length));
  for (let i = 0; i < mixed.length; i++) {
    const sum = (left[i] ?? 0) + (right[i] ?? 0);
    mixed[i] = Math.max(-32768, Math.min(32767, sum));
  }
  return mixed;
}

export function fadeIn(samples: Float32Array, length: number): void {
  const end = Math.min(length, required(samples).length);
  for (let i = 0; i < end; i++) samples[i] *= asFloat(asFloat(i) / asFloat(length));
}

export function decibels(amplitude: number): number {
  return amplitude < 1e-5 ? -100 : 20 * JavaMath.log10(amplitude);
}

export function noteHertz(midiNote: number): number {
  if (midiNote < 0 || midiNote > 127) throw new IllegalArgumentException('not a MIDI note');
  return 440 * JavaMath.pow(2, (midiNote - 69) / 12);
}

export function premultiply(argb: number): number {
  const alpha = argb >>> 24;
  let result = alpha << 24;
  for (let shift = 0; shift < 24; shift += 8) {
    result |= Math.trunc((((argb >> shift) & 0xff) * alpha + 127) / 255) << shift;
  }
  return result;
}

export function tenthsCelsius(fahrenheit: number): bigint {
  const celsius = ((fahrenheit - 32) * 5) / 9;
  return JavaMath.round(celsius * 10);
}

export function northing(metres: number, bearingDegrees: number): number {
  return metres * JavaMath.cos(JavaMath.toRadians(bearingDegrees));
}

export function median(readings: Float64Array): number {
  if (required(readings).length === 0) return NaN;
  const sorted = readings.slice().sort();
  const middle = sorted.length >> 1;
  return sorted.length % 2 === 1 ? sorted[middle] : (sorted[middle - 1] + sorted[middle]) / 2;
}

export function rainfall(millimetres: Float64Array): number {
  const wet = required(millimetres).filter((each) => each > 0);
  const statistics = new DoubleSummaryStatistics();
  for (const each of wet) statistics.accept(each);
  return statistics.getSum();
}

export function blockPeaks(samples: Int16Array): Int32Array {
  const peaks = new Int32Array(Math.ceil(required(samples).length / 128));
  for (let block = 0; block < peaks.length; block++) {
    let peak = 0;
    for (const sample of samples.subarray(block * 128, (block + 1) * 128)) peak = Math.max(peak, Math.abs(sample));
    peaks[block] = peak;
  }
  return peaks;
}

export function longestSilence(levels: Int32Array, threshold: number): number {
  let longest = 0;
  let run = 0;
  for (const level of required(levels)) {
    run = level < threshold ? run + 1 : 0;
    longest = Math.max(longest, run);
  }
  return longest;
}

export function describe(value: number, unit: string | null): string {
  const text = Double.toString(value);
  return unit ? `${text} ${unit}` : text;
}
