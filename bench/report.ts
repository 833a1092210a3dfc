import { COUNTS, type Cost } from './alone.ts';
import { median } from './fields.ts';
import { type Comparison, ENGINES, PEERS } from './peers.ts';

export interface Results extends Comparison {
  readonly machine: string;
  readonly swarms: Record<'tutorial' | 'midpoint' | 'swept', { system: Cost; moving: Cost }[]>;
  readonly loneBall: Record<'midpoint' | 'swept', Cost[]>;
  readonly loading: number;
  readonly campaign: number[];
  readonly campaignWithObjects: number[];
}

type Target = readonly [work: string, measured: number, bound: 'at least' | 'at most', target: number];

export const figure = (value: number): string => Number(value.toPrecision(value < 10 ? 2 : 3)).toLocaleString('en');
export const percent = (share: number): string =>
  Number.isNaN(share) ? 'all escaped' : `${Number((share * 100).toFixed(1))}%`;

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function targets({ times, swarms, loneBall, loading, campaign, drawing }: Results): string {
  const lead = (field: 'tutorial' | 'maze', name: 'midpoint' | 'swept'): number =>
    Math.min(...PEERS.map((peer) => times[field][peer])) / times[field][name];
  const safe = [swarms.midpoint, swarms.swept];
  const garbage = [...safe.flat().map(({ system }) => system), ...loneBall.midpoint, ...loneBall.swept];
  const growth = safe.flatMap((costs) =>
    costs.slice(1).map(({ system }, index) => (10 * system.time) / costs[index].system.time),
  );
  const { system, moving } = swarms.midpoint[COUNTS.indexOf(10_000)];
  const rows: Target[] = [
    ['`midpoint` in the tutorial field, times the fastest peer', lead('tutorial', 'midpoint'), 'at least', 7],
    ['`swept` in the tutorial field, times the fastest peer', lead('tutorial', 'swept'), 'at least', 6],
    [
      'The slower of the two in the maze, times the fastest peer',
      Math.min(lead('maze', 'midpoint'), lead('maze', 'swept')),
      'at least',
      1,
    ],
    ['`midpoint` with 10,000 balls, times the time of only moving them', system.time / moving.time, 'at most', 20],
    [
      'Garbage in steady play, bytes a step, at worst',
      Math.round(Math.max(...garbage.map((cost) => cost.bytesAStep))),
      'at most',
      0,
    ],
    ['Ten times the balls, times the time, at worst', Math.max(...growth), 'at most', 12],
    [
      'One ball on 512 × 512 tiles, times its step on 24 × 30',
      Math.max(...Object.values(loneBall).map(([small, large]) => large.time / small.time)),
      'at most',
      2,
    ],
    ['Loading 512 × 512 bricks, seconds', loading, 'at most', 2],
    [
      'The median campaign level with no objects, under the autopilot, times real time',
      median(campaign),
      'at least',
      2000,
    ],
    ['The slowest such level, likewise', Math.min(...campaign), 'at least', 2000],
    [
      "Drawing 256 × 256 tiles, 50 changed a frame, share of Phaser's time",
      drawing.tiles.Brickyard / drawing.tiles.Phaser,
      'at most',
      0.25,
    ],
    [
      "Drawing 20,000 moving balls, share of Phaser's time",
      drawing.balls.Brickyard / drawing.balls.Phaser,
      'at most',
      1,
    ],
  ];
  return tableOfTargets(rows);
}

export function tableOfTargets(rows: readonly Target[]): string {
  return table(
    ['Work', 'Measured', 'Target', ''],
    rows.map(([work, value, bound, target]) => {
      const holds = bound === 'at least' ? value >= target : value <= target;
      return [work, figure(value), `${bound} ${figure(target)}`, holds ? 'met' : '**missed**'];
    }),
  );
}

/** The figures, as Markdown. */
export function describeResults(results: Results): string {
  const { machine, browser, times, audits, swarms, drawing, loneBall, campaignWithObjects } = results;
  const peers = table(
    [
      '',
      'Tutorial field, ns',
      'Escaped',
      'Maze, ns',
      'Escaped',
      'Box at 20: distance lost',
      'Box at 200: escaped',
      'Distance lost',
    ],
    ENGINES.map((name) => [
      name,
      ...(['tutorial', 'maze'] as const).flatMap((field) => [
        figure(times[field][name]),
        percent(audits[field][name].escaped),
      ]),
      percent(audits.box[name].lost),
      percent(audits.fastBox[name].escaped),
      percent(audits.fastBox[name].lost),
    ]),
  );
  const alone = table(
    ['ns a ball-step', ...COUNTS.map((count) => `${figure(count)} balls`)],
    [
      ['Only moving them', ...swarms.midpoint.map(({ moving }) => figure(moving.time))],
      ...Object.entries(swarms).map(([name, costs]) => [name, ...costs.map(({ system }) => figure(system.time))]),
    ],
  );
  const drawn = table(
    ['Main thread, ms a frame', 'Brickyard', 'Phaser'],
    Object.entries({ '256 × 256 tiles, 50 changed': drawing.tiles, '20,000 moving balls': drawing.balls }).map(
      ([scene, { Brickyard, Phaser }]) => [scene, figure(Brickyard), figure(Phaser)],
    ),
  );
  return [
    `${machine}; ${browser}.`,
    targets(results),
    '### Against the peers, in Chromium',
    peers,
    drawn,
    '### Alone, in Node',
    alone,
    `A whole step with one ball, a bat and all the rules takes ${figure(loneBall.midpoint[0].time)} ns.`,
    `The campaign's levels with paths, rings or portals run at a median of ${figure(median(campaignWithObjects))} times real time under the autopilot, and the slowest at ${figure(Math.min(...campaignWithObjects))}.`,
  ].join('\n\n');
}
