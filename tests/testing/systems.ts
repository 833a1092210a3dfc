import { hitTile, swept } from 'brickyard';

/**
 * The four-point rule in sub-steps, as a user might write it: both axes at once, and the ball written back only at
 * the end of the step. It is correct as it stands, and each option breaks it in one way.
 */
function subStepper(faults = {}) {
  return (world) => {
    const { balls, grid } = world;
    const dt = faults.dt ?? world.dt;
    const [width, height] = faults.cell ?? [grid.cellWidth, grid.cellHeight];
    const cut = faults.cut ?? Math.floor;
    for (const ball of balls.entities) {
      let [x, y, vx, vy] = [balls.x[ball], balls.y[ball], balls.vx[ball], balls.vy[ball]];
      const reach = balls.radius[ball] * (faults.reach ?? 1);
      const longest = Math.min(width / 4, height / 4, balls.radius[ball]);
      const moves = Math.min(Math.ceil((Math.hypot(vx, vy) * dt) / longest), faults.mostMoves ?? 1e9);
      const meets = (atX, atY, normalX, normalY) => {
        const contact = { column: cut(atX / width), row: cut(atY / height), normalX, normalY };
        return grid.isSolid(contact.column, contact.row) && (faults.report ?? hitTile)(world, ball, contact);
      };

      for (let move = 0; move < moves; move++) {
        const [toX, toY] = [x + (vx * dt) / moves, y + (vy * dt) / moves];
        const [signX, signY] = [Math.sign(vx), Math.sign(vy)];
        let turnsX = signX !== 0 && meets(toX + signX * reach, y, -signX, 0);
        let turnsY = signY !== 0 && meets(x, toY + signY * reach, 0, -signY);
        if (!turnsX && !turnsY && !faults.missesCorners) turnsX = turnsY = meets(toX, toY, -signX, -signY);
        if (faults.turns) [turnsX, turnsY] = faults.turns(turnsX, turnsY, { x: x / width, y: y / height });
        turnsY ||= !faults.hasNoFloor && vy > 0 && toY > world.floor;
        [x, vx] = turnsX ? [x, -vx] : [toX, vx];
        [y, vy] = turnsY ? [y, -vy] : [toY, vy];
      }
      [balls.x[ball], balls.y[ball], balls.vx[ball], balls.vy[ball]] = [x, y, vx, vy];
    }
  };
}

/** `swept`, and then something is done to each ball that bounced. */
const afterBounces = (spoil) => (world) => {
  swept(world);
  for (const event of world.events.toArray()) if (event.type === 'bounce') spoil(world.balls, event.ball, world, event);
};

/** `swept`, and then something is done to every ball, with its state from before the step. */
const afterSwept = (spoil) => (world) => {
  const { x, y, vx, vy, entities } = world.balls;
  const before = entities.map((ball) => ({ ball, x: x[ball], y: y[ball], vx: vx[ball], vy: vy[ball] }));
  swept(world);
  before.forEach((state, index) => spoil(world.balls, state, index));
};

const restore = (balls, { ball, ...state }) => {
  for (const [key, value] of Object.entries(state)) balls[key][ball] = value;
};

const isAtSeam = (at) => Math.abs(at - Math.round(at)) < 0.1;

/** Systems that differ from ours and from each other, and that nothing should fault. */
export const SOUND_SYSTEMS = {
  'sub-steps on both axes at once': subStepper(),
  'rounds to 32-bit floats': afterSwept((balls, { ball }) => {
    for (const key of ['vx', 'vy']) balls[key][ball] = Math.fround(balls[key][ball]);
  }),
  'takes three swept sub-steps': (world) => {
    const { dt } = world;
    world.dt = dt / 3;
    for (let third = 0; third < 3; third++) swept(world);
    world.dt = dt;
  },
};

/** Each with a case of the suite that must catch it, and what that case must say. */
export const BROKEN_SYSTEMS = [
  ['takes no sub-steps', subStepper({ mostMoves: 1 }), /one tile thick/, /passed through the solid/],
  ['takes four sub-steps at most', subStepper({ mostMoves: 4 }), /one tile thick/, /to end between/],
  [
    'hits twice',
    afterBounces((_, ball, world, event) => hitTile(world, ball, event)),
    /three-hit/,
    /twice in one contact/,
  ],
  [
    'finds a corner at a seam',
    subStepper({ turns: (x, y, at) => [x || (y && isAtSeam(at.x)), y] }),
    /seam.*slant/,
    /heading/,
  ],
  ['loses speed', afterBounces((balls, ball) => (balls.vy[ball] *= 0.999)), /three-hit/, /lost .* of its speed/],
  ['turns the wrong axis', subStepper({ turns: (x, y) => [y, x] }), /side of a brick/, /twice|inside/],
  ['turns both axes', subStepper({ turns: (x, y) => [x || y, x || y] }), /grazes/, /heading/],
  ['turns one axis in a corner', subStepper({ turns: (x, y) => [x, y && !x] }), /inner corner/, /twice|bounces/],
  ['never moves', () => {}, /empty space/, /met nothing, so it should be at/],
  [
    'moves only the first ball',
    afterSwept((balls, state, index) => index > 0 && restore(balls, state)),
    /two balls/,
    /ball 1 met nothing/,
  ],
  ['misses outer corners', subStepper({ missesCorners: true }), /outer corner/, /inside the solid/],
  ['takes a ball for a point', subStepper({ reach: 0 }), /rim/, /Expected 1 bounce, but the system reported 0/],
  ['takes a ball for larger than it is', subStepper({ reach: 1.1 }), /corridor/, /bounces/],
  ['reports no contact', subStepper({ report: () => true }), /three-hit/, /no contact reported/],
  [
    'reports the wrong cell',
    subStepper({ report: (world, ball, it) => hitTile(world, ball, { ...it, row: it.row + it.normalY }) }),
    /three-hit/,
    /there is no tile/,
  ],
  [
    'turns a piercing ball',
    subStepper({ report: (...contact) => hitTile(...contact) || true }),
    /piercing/,
    /no contact reported/,
  ],
  ['assumes square cells', subStepper({ cell: [1, 1] }), /wide cells/, /./],
  ['assumes 120 Hz', subStepper({ dt: 1 / 120 }), /empty space.*brisk/, /met nothing/],
  ['rounds toward zero', subStepper({ cut: Math.trunc }), /edges/, /inside the solid/],
  ['ignores the floor', subStepper({ hasNoFloor: true }), /floor/, /heading/],
  [
    'sticks to what it meets',
    afterSwept((balls, state) => balls.vy[state.ball] !== state.vy && restore(balls, state)),
    /rim/,
    /is stuck/,
  ],
  ['gives NaN', afterBounces((balls, ball) => (balls.x[ball] = Number.NaN)), /three-hit/, /is at \(NaN/],
  ['flings a ball to infinity', afterBounces((balls, ball) => (balls.y[ball] = -1 / 0)), /three-hit/, /Infinity/],
  ['flings a ball far away', afterBounces((balls, ball) => (balls.y[ball] = 1e8)), /three-hit/, /no way there/],
  ['shrinks a ball', afterBounces((balls, ball) => (balls.radius[ball] /= 2)), /three-hit/, /radius changed/],
  ['deletes a ball', afterBounces((_, ball, world) => world.despawn(ball)), /three-hit/, /was removed/],
  ['throws', afterBounces(() => null.x), /three-hit/, /the system threw TypeError/],
];
