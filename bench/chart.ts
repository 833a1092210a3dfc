import { PALETTE } from '../src/picture/palette.ts';
import { type ByEngine, ENGINES, OURS } from './peers.ts';

const [WIDTH, ROW, LEFT, BAR] = [720, 26, 170, 450];

/** Bars of ball-steps a second, in which longer is faster: one group for each title. */
export function drawChart(groups: Readonly<Record<string, ByEngine<number>>>): string {
  const millions = (nanoseconds: number): number => 1000 / nanoseconds;
  const most = Math.max(...Object.values(groups).flatMap((times) => Object.values(times).map(millions)));
  const parts: string[] = [];
  let y = 8;
  for (const [title, times] of Object.entries(groups)) {
    y += ROW * 1.3;
    parts.push(`<text x="20" y="${y.toFixed()}" font-weight="600">${title}</text>`);
    for (const name of ENGINES) {
      y += ROW;
      const isOurs = OURS.some((ours) => ours === name);
      const rate = millions(times[name]);
      const length = Math.max(Math.round((rate / most) * BAR), 2);
      parts.push(
        `<text x="${LEFT - 10}" y="${y.toFixed()}" text-anchor="end">${isOurs ? `Brickyard ${name}` : name}</text>`,
        `<rect x="${LEFT}" y="${(y - 14).toFixed()}" width="${length}" height="18" rx="3" fill="${isOurs ? PALETTE.gold : PALETTE.steel}"/>`,
        `<text x="${LEFT + length + 8}" y="${y.toFixed()}">${Number(rate.toPrecision(2))} million</text>`,
      );
    }
  }
  const height = Math.round(y + ROW);
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="14" fill="${PALETTE.cream}">
<rect width="${WIDTH}" height="${height}" rx="12" fill="${PALETTE.field}"/>
${parts.join('\n')}
</svg>
`;
}
