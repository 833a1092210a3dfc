import {
  Ball,
  type BreakoutWorld,
  damageTile,
  defineComponent,
  type GameEvent,
  type Mod,
  type Pen,
  type Vector,
  vectors,
} from '../breakout/mods/api.ts';

export const Dart = defineComponent('brickyard.dart', { x: 'f64', y: 'f64', vx: 'f64', vy: 'f64' });
/** These two do nothing but show where a blow fell, until a step. */
const Wave = defineComponent('brickyard.wave', { x: 'f64', y: 'f64', until: 'f64' });
const Arc = defineComponent('brickyard.arc', { x: 'f64', y: 'f64', toX: 'f64', toY: 'f64', until: 'f64' });

const DART_SPEED = 28;
/** It takes in a brick's eight neighbours. */
export const WAVE_RADIUS = 2.2;
const SHOW_SECONDS = 0.3;
const MOST_BALLS = 8;
const BALL_RADIUS = 0.3125;

/**
 * What perks attack with. A perk records one of these events, with `x` and `y`, so another perk can answer it too.
 * Their hits have no `ball`, which is how perks keep from setting each other off without end.
 * - `dart` flies along `normalX` and `normalY`, and hits the first brick.
 * - `shockwave` takes `hits` from each brick around.
 * - `lightning` jumps to the nearest brick and on, and hits `hits` of them.
 * - `extra-ball` puts a ball in play along `normalX` and `normalY`.
 */
export const weapons: Mod = {
  name: 'weapons',
  version: 1,
  on: { dart: throwDart, shockwave: spreadWave, lightning: strike, 'extra-ball': addBall },
  systems: [{ name: 'moveDarts', run: moveDarts, after: 'bounceOffBat' }, { run: fade }],
  cues: {
    dart: { sound: 'shot', pitch: 1.4 },
    shockwave: { sound: 'blast', burst: 'blast', color: '#ff7a4d' },
    lightning: { sound: 'armour', pitch: 1.6, burst: 'sparks', color: '#a5e4ff' },
    'extra-ball': { sound: 'serve', burst: 'ripple', color: '#35c7b5' },
  },
  draw,
};

function throwDart(world: BreakoutWorld, { x, y, normalX, normalY }: GameEvent): void {
  const { x: vx, y: vy } = vectors.scale(vectors.normalize({ x: normalX, y: normalY }), DART_SPEED);
  world.spawn(Dart, { x, y, vx, vy });
}

function moveDarts(world: BreakoutWorld): void {
  const { grid, dt } = world;
  const { x, y, vx, vy, count } = world.store(Dart);
  if (count === 0) return;
  for (const dart of world.join(Dart)) {
    x[dart] += vx[dart] * dt;
    y[dart] += vy[dart] * dt;
    const [column, row] = [Math.floor(x[dart] / grid.cellWidth), Math.floor(y[dart] / grid.cellHeight)];
    if (!grid.isSolid(column, row) && y[dart] < grid.height) continue;
    damageTile(world, grid.entityAt(column, row));
    world.despawn(dart);
  }
}

/** Each brick, with its centre and how far that is from a point. */
function bricksAround(world: BreakoutWorld, point: Vector): (Vector & { tile: number; distance: number })[] {
  const { tiles, grid } = world;
  return tiles.entities
    .filter((tile) => world.isBreakable(tile))
    .map((tile) => {
      const [x, y] = [(tiles.column[tile] + 0.5) * grid.cellWidth, (tiles.row[tile] + 0.5) * grid.cellHeight];
      return { tile, x, y, distance: vectors.length({ x: x - point.x, y: y - point.y }) };
    });
}

function spreadWave(world: BreakoutWorld, { x, y, hits }: GameEvent): void {
  for (const { tile, distance } of bricksAround(world, { x, y })) {
    if (distance <= WAVE_RADIUS) damageTile(world, tile, hits);
  }
  world.spawn(Wave, { x, y, until: world.steps + world.stepsIn(SHOW_SECONDS) });
}

function strike(world: BreakoutWorld, event: GameEvent): void {
  const struck: number[] = [];
  for (let from: Vector = event; struck.length < event.hits; ) {
    const bricks = bricksAround(world, from).filter(({ tile }) => !struck.includes(tile));
    if (bricks.length === 0) return;
    const to = bricks.reduce((nearest, brick) => (brick.distance < nearest.distance ? brick : nearest));
    world.spawn(Arc, { x: from.x, y: from.y, toX: to.x, toY: to.y, until: world.steps + world.stepsIn(SHOW_SECONDS) });
    damageTile(world, to.tile);
    struck.push(to.tile);
    from = to;
  }
}

function addBall(world: BreakoutWorld, { x, y, normalX, normalY }: GameEvent): void {
  const { balls, level, progress, modifiers } = world;
  if (balls.count >= MOST_BALLS) return;
  const heading = vectors.normalize({ x: normalX, y: normalY });
  const { x: vx, y: vy } = vectors.scale(heading, level.rules.speed * progress.pace);
  const radius = BALL_RADIUS * (1 + progress.swell);
  world.spawn(Ball, { x, y, vx, vy, radius, pierces: balls.pierces[balls.entities[0]] ?? Number(modifiers.piercing) });
}

function fade(world: BreakoutWorld): void {
  for (const shown of [Wave, Arc]) {
    const { until, count } = world.store(shown as typeof Wave);
    if (count === 0) continue;
    for (const entity of world.join(shown)) if (until[entity] <= world.steps) world.despawn(entity);
  }
}

function draw(world: BreakoutWorld, pen: Pen): void {
  const darts = world.store(Dart);
  const { x, y } = pen.placesOf(Dart);
  for (const dart of darts.entities) {
    const [backX, backY] = [darts.vx[dart] / DART_SPEED, darts.vy[dart] / DART_SPEED];
    pen.draw('glow', x[dart], y[dart], { width: 1.4, color: '#ffc24b' });
    for (const back of [0, 0.3, 0.55]) {
      pen.draw('spark', x[dart] - backX * back, y[dart] - backY * back, { width: 0.8 - back, color: '#ffe2a0' });
    }
  }
  const left = (until: number): number => (until - world.steps) / world.stepsIn(SHOW_SECONDS);
  const waves = world.store(Wave);
  for (const wave of waves.entities) {
    const ring = { width: 2 * WAVE_RADIUS, color: '#ff7a4d', alpha: left(waves.until[wave]) };
    pen.draw('ring', waves.x[wave], waves.y[wave], ring);
  }
  const arcs = world.store(Arc);
  for (const arc of arcs.entities) {
    const span = { x: arcs.toX[arc] - arcs.x[arc], y: arcs.toY[arc] - arcs.y[arc] };
    const dots = Math.ceil(vectors.length(span) * 4);
    const look = { width: 0.28, color: '#a5e4ff', alpha: left(arcs.until[arc]) };
    for (let dot = 0; dot < dots; dot++) {
      const jag = (Math.abs((dot % 6) - 3) - 1.5) / dots;
      const [along, aside] = [dot / dots, jag * 0.7];
      pen.draw(
        'disc',
        arcs.x[arc] + span.x * along + span.y * aside,
        arcs.y[arc] + span.y * along - span.x * aside,
        look,
      );
    }
  }
}
