import { nameOf } from './contest.js';
import type { Run } from './on-engines.js';

const ROW = 22;
const LABELS = 440;
/** The axis is logarithmic, so that twice as fast and twice as slow are as far from the peer. */
const DOUBLING = 52;
const [LEAST_POWER, GREATEST_POWER] = [-5, 3];
const COLOURS = ['#1f6fb2', '#e08a1e', '#3d9b63', '#999'];

function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A ratio beyond the axis lies at its end. */
function xOf(ratio: number): number {
  const power = Math.min(Math.max(Math.log2(ratio), LEAST_POWER), GREATEST_POWER);
  return Math.round(LABELS + 16 + (power - LEAST_POWER) * DOUBLING);
}

function dot(x: number, y: number, engine: number): string {
  return `<circle cx="${x}" cy="${y}" r="${engine === 0 ? 6 : 3.5}" fill="${COLOURS[engine]}"/>`;
}

/** Returns an SVG with a row for each contest, and in it a dot for each engine's ratio. */
export function chart(runs: Run[]): string {
  const [width, bottom] = [xOf(Infinity) + 24, (runs[0].results.length + 2) * ROW];
  const legend = runs.map(({ label }, engine) => {
    const x = LABELS + 16 + 100 * engine;
    return `${dot(x, ROW - 4, engine)}<text x="${x + 10}" y="${ROW}">${label}</text>`;
  });
  const axis = Array.from({ length: GREATEST_POWER - LEAST_POWER + 1 }, (_, step) => {
    const ratio = 2 ** (LEAST_POWER + step);
    const line = `<path d="M${xOf(ratio)} ${1.5 * ROW}V${bottom}" stroke="${ratio === 1 ? '#555' : '#ddd'}"/>`;
    return `${line}<text x="${xOf(ratio)}" y="${bottom + 14}" text-anchor="middle">${ratio < 1 ? `1/${1 / ratio}` : ratio}</text>`;
  });
  const rows = runs[0].results.map((result, row) => {
    const y = (row + 2.25) * ROW;
    const dots = runs.map(({ results }, engine) => dot(xOf(results[row].ourTime / results[row].peerTime), y, engine));
    const label = `<text x="${LABELS}" y="${y + 4}" text-anchor="end">${escapeXml(nameOf(result))}</text>`;
    return `${label}<path d="M${xOf(0)} ${y}H${xOf(Infinity)}" stroke="#eee"/>${dots.join('')}`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + ROW}" font-family="sans-serif" font-size="12">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="${LABELS}" y="${ROW}" text-anchor="end" font-weight="bold">Our time over the peer's. Left of 1 is faster.</text>`,
    ...legend,
    ...axis,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
