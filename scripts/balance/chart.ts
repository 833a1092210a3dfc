import { PALETTE } from '../../src/picture/palette.ts';
import { type Effects, MEASURES } from './effects.ts';

const [LEFT, PANEL, GAP, ROW, TOP] = [120, 170, 28, 19, 86];

/** A panel for each measure, and a row for each perk: a dot at its effect, on a bar that is its 95% interval. */
export function drawChart(effects: readonly Effects[], caption: string): string {
  const byWins = effects.toSorted((one, other) => other.estimates[0].effect - one.estimates[0].effect);
  const rows = [...byWins.filter(({ perk }) => !perk.fuses), ...byWins.filter(({ perk }) => perk.fuses)];
  const yOf = (row: number): number => TOP + (row + (rows[row].perk.fuses ? 1.6 : 0)) * ROW;
  const [width, bottom] = [LEFT + MEASURES.length * (PANEL + GAP), yOf(rows.length - 1) + ROW];
  const parts = rows.flatMap(({ perk }, row) => [
    ...(row % 2 === 0
      ? [`<rect x="10" y="${yOf(row) - ROW / 2}" width="${width - 20}" height="${ROW}" opacity=".05"/>`]
      : []),
    `<text x="${LEFT - 14}" y="${yOf(row) + 4}" text-anchor="end">${perk.label}</text>`,
  ]);
  const firstFusion = rows.findIndex(({ perk }) => perk.fuses);
  parts.push(`<text x="20" y="${yOf(firstFusion) - ROW}" font-weight="600">Fusions</text>`);

  MEASURES.forEach(({ title, better, show }, at) => {
    const spans = rows.map(({ estimates: { [at]: it } }) =>
      [-1, 0, 1].map((side) => show(it.effect + side * it.margin)),
    );
    const [low, high] = [Math.min(0, ...spans.flat()), Math.max(0, ...spans.flat())];
    const left = LEFT + at * (PANEL + GAP);
    const xOf = (value: number): string => (left + ((value - low) / (high - low)) * PANEL).toFixed(1);
    parts.push(`<text x="${left + PANEL / 2}" y="${TOP - 36}" text-anchor="middle" font-weight="600">${title}</text>`);
    const gap = Math.ceil((high - low) / 50) * 10;
    for (let tick = Math.ceil(low / gap) * gap; tick <= high; tick += gap) {
      parts.push(
        `<path d="M${xOf(tick)} ${TOP - 12}V${bottom}" stroke="${PALETTE.cream}" opacity="${tick === 0 ? 0.8 : 0.15}"/>`,
        `<text x="${xOf(tick)}" y="${TOP - 17}" text-anchor="middle" font-size="11">${tick > 0 ? '+' : ''}${tick}</text>`,
      );
    }
    spans.forEach(([from, middle, to], row) => {
      const color = from * to <= 0 ? PALETTE.steel : middle * better > 0 ? PALETTE.teal : PALETTE.ember;
      parts.push(
        `<path d="M${xOf(from)} ${yOf(row)}H${xOf(to)}" stroke="${color}" stroke-width="2"/>`,
        `<circle cx="${xOf(middle)}" cy="${yOf(row)}" r="3.5" fill="${color}"/>`,
      );
    });
  });
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${bottom + 12}" width="${width}" font-family="system-ui, sans-serif" font-size="13" fill="${PALETTE.cream}">
<rect width="100%" height="100%" rx="12" fill="${PALETTE.field}"/>
<text x="20" y="26">${caption}</text>
${parts.join('\n')}
</svg>
`;
}
