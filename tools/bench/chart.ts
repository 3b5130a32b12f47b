import type { Result } from './contest.js';

const ROW = 17;
const LABELS = 400;
const UNIT = 100;
const MAX_RATIO = 4.5;

function escapeXml(text: string): string {
  return text.replace(/[<>&"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Returns an SVG with a bar for each ratio and a tick at its target. */
export function chart(results: Result[]): string {
  const x = (ratio: number): string => (LABELS + Math.min(ratio, MAX_RATIO) * UNIT).toFixed(1);
  const [width, height] = [LABELS + MAX_RATIO * UNIT + 40, (results.length + 3) * ROW];
  const rows = results.map(({ work, peer, target, ourTime, peerTime }, index) => {
    const [ratio, y] = [ourTime / peerTime, (index + 2) * ROW];
    return [
      `<text x="${LABELS - 8}" y="${y + 11}" text-anchor="end">${escapeXml(`${work} / ${peer}`)}</text>`,
      `<path d="M${LABELS} ${y + 7}H${x(ratio)}" stroke-width="12" stroke="${ratio <= target ? '#2b7bba' : '#d9730d'}"/>`,
      `<path d="M${x(target)} ${y}v14" stroke="#000" stroke-width="2"/>`,
      `<text x="${x(Math.max(ratio, target))}" dx="6" y="${y + 11}">${ratio.toFixed(2)}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="11">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    `<text x="${LABELS}" y="${ROW}">Our time over the peer's, on Node ${process.versions.node}. Ticks are targets; the grey line is 1.</text>`,
    `<path d="M${x(1)} ${1.5 * ROW}V${height - ROW / 2}" stroke="#bbb"/>`,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
