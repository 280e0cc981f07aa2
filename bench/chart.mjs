import { LIBRARIES, WORKLOADS } from './compare.mjs';

const LABELS = 250;
const PANEL = 230;
const BAR = 160;
const ROW = 24;
const TOP = 56;
// Bars start at 10 ns and end at a millisecond.
const lengthOf = (nanoseconds) => ((Math.log10(nanoseconds) - 1) / 5) * BAR;

/** An SVG with one panel of bars for each workload. */
export function drawChart(times) {
  const rows = Object.entries(times).map(([name, byWorkload], row) => {
    const y = TOP + row * ROW;
    const colour = name.startsWith('classvalid') ? '#2563eb' : '#9ca3af';
    const bars = WORKLOADS.map((workload, column) => {
      const x = LABELS + column * PANEL;
      const width = Math.round(lengthOf(byWorkload[workload]));
      const figure = Math.round(byWorkload[workload]).toLocaleString('en');
      return `<rect x="${x}" y="${y}" width="${width}" height="16" fill="${colour}"/><text x="${x + width + 6}" y="${y + 13}">${figure}</text>`;
    });
    return `<text x="${LABELS - 10}" y="${y + 13}" text-anchor="end">${LIBRARIES[name].label}</text>${bars.join('')}`;
  });
  const headings = WORKLOADS.map(
    (name, column) => `<text x="${LABELS + column * PANEL}" y="${TOP - 10}" font-weight="bold">${name}</text>`,
  );
  const size = `width="${LABELS + WORKLOADS.length * PANEL}" height="${TOP + rows.length * ROW + 8}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#111827">`,
    `<rect ${size} fill="white"/>`,
    `<text x="${LABELS}" y="20">Nanoseconds per call, on a logarithmic scale from 10 ns. Shorter is faster.</text>`,
    ...headings,
    ...rows,
    '</svg>\n',
  ].join('\n');
}
