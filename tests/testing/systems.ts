import { hitTile, swept } from 'brickyard';

/**
 * The four-point rule in sub-steps, as a user might write it: both axes at once, and the ball written back only at
 * the end of the step. It is correct as it stands, and each option breaks it in one way.
 */
export function subStepper(faults = {}) {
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
      // A ball that is wider than a cell has more probes along each side.
      const extra = faults.hasFourProbes || 2 * reach <= Math.min(width, height) ? 0 : Math.ceil(reach / longest);
      const spread = Array.from({ length: 2 * extra + 1 }, (_, index) => ((index - extra) * reach) / (extra + 1));
      const meets = (atX, atY, normalX, normalY) => {
        const contact = { column: cut(atX / width), row: cut(atY / height), normalX, normalY };
        return grid.isSolid(contact.column, contact.row) && (faults.report ?? hitTile)(world, ball, contact);
      };

      for (let move = 0; move < moves; move++) {
        const [toX, toY] = [x + (vx * dt) / moves, y + (vy * dt) / moves];
        const [signX, signY] = [Math.sign(vx), Math.sign(vy)];
        let turnsX = signX !== 0 && spread.some((aside) => meets(toX + signX * reach, y + aside, -signX, 0));
        let turnsY = signY !== 0 && spread.some((aside) => meets(x + aside, toY + signY * reach, 0, -signY));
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

/** Exact circles by brute force: every face and corner near the path is tried. It knows nothing of the bat. */
export function exactCircles(faults = {}) {
  function firstContact({ grid, floor }, x, y, vx, vy, radius, time) {
    const { cellWidth: width, cellHeight: height } = grid;
    let first = { time };
    const offer = (time, normalX, normalY, column, row) => {
      const isAhead = time > -1e-9 && time <= first.time && vx * normalX + vy * normalY < 0;
      if (isAhead) first = { time: Math.max(time, 0), normalX, normalY, column, row };
    };
    const cells = (from, to, side) => {
      const [least, most] = [Math.min(from, to) - radius, Math.max(from, to) + radius].map((at) =>
        Math.floor(at / side),
      );
      return Array.from({ length: most - least + 3 }, (_, index) => least + index - 1);
    };
    for (const row of cells(y, y + vy * time, height)) {
      for (const column of cells(x, x + vx * time, width).filter((it) => grid.isSolid(it, row))) {
        for (const [side, edge] of [
          [-1, 0],
          [1, 1],
        ]) {
          const toSide = ((column + edge) * width + side * radius - x) / vx;
          if (Math.abs((y + vy * toSide) / height - row - 0.5) <= 0.5) offer(toSide, side, 0, column, row);
          const toLevel = ((row + edge) * height + side * radius - y) / vy;
          if (Math.abs((x + vx * toLevel) / width - column - 0.5) <= 0.5) offer(toLevel, 0, side, column, row);
          for (const lower of [0, 1]) {
            const [awayX, awayY] = [x - (column + edge) * width, y - (row + lower) * height];
            const square = vx * vx + vy * vy;
            const room = square * radius * radius - (awayX * vy - awayY * vx) ** 2;
            const toCorner = (-(awayX * vx + awayY * vy) - Math.sqrt(room)) / square;
            const normal = [(awayX + vx * toCorner) / radius, (awayY + vy * toCorner) / radius];
            if (room > 1e-9 * square) offer(toCorner, ...(faults.cornerNormal?.(normal) ?? normal), column, row);
          }
        }
      }
    }
    offer((floor - y) / vy, 0, -1, 0, grid.rows);
    return first;
  }
  return (world) => {
    const { x, y, vx, vy, radius, entities } = world.balls;
    for (const ball of entities) {
      for (let left = world.dt, turns = 0; left > 0 && turns < 1000; turns++) {
        const reach = Math.min(radius[ball], faults.largest?.(world.grid) ?? 4);
        const time = Math.min(left, (4 * world.grid.cellHeight) / Math.hypot(vx[ball], vy[ball]));
        const contact = firstContact(world, x[ball], y[ball], vx[ball], vy[ball], reach, time);
        x[ball] += vx[ball] * contact.time;
        y[ball] += vy[ball] * contact.time;
        left -= contact.time;
        if (contact.column === undefined || !hitTile(world, ball, contact)) continue;
        const inward = vx[ball] * contact.normalX + vy[ball] * contact.normalY;
        vx[ball] -= 2 * inward * contact.normalX;
        vy[ball] -= 2 * inward * contact.normalY;
      }
    }
  };
}

/** `swept`, with the bat out of its sight in the steps that `isBlind` picks. */
const blindToBat = (isBlind) => (world) => {
  const { balls, bats } = world;
  const [[ball], [bat]] = [balls.entities, bats.entities];
  const y = bats.y[bat];
  if (bat && isBlind(balls.y[ball] + balls.radius[ball] - y + bats.height[bat] / 2)) bats.y[bat] = 1e6;
  swept(world);
  if (bat) bats.y[bat] = y;
};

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
  'tries every face and corner': exactCircles(),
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
  [
    'reverses normals',
    subStepper({
      report: (world, ball, it) => hitTile(world, ball, { ...it, normalX: -it.normalX, normalY: -it.normalY }),
    }),
    /three-hit/,
    /does not fit the reported normal/,
  ],
  [
    'snaps corner normals to 45 degrees',
    exactCircles({ cornerNormal: (normal) => normal.map((part) => Math.sign(part) * Math.SQRT1_2) }),
    /by its true normal/,
    /heading/,
  ],
  ["ignores the bat's sides", blindToBat((belowTop) => belowTop > 0), /bat's side/, /Expected 1 bat hit/],
  ['ignores the bat', blindToBat(() => true), /the bat aims/, /Expected 1 bat hit/],
  [
    'takes a wide ball for half a cell',
    exactCircles({ largest: (grid) => Math.min(grid.cellWidth, grid.cellHeight) / 2 }),
    /wide ball turns.*over a cell high/,
    /Expected 1 bounce/,
  ],
  ['gives a wide ball four probes', subStepper({ hasFourProbes: true }), /gap of one cell/, /reported 0/],
  ['takes a hundred sub-steps at most', subStepper({ mostMoves: 100 }), /longest field/, /./],
  ['gives NaN', afterBounces((balls, ball) => (balls.x[ball] = Number.NaN)), /three-hit/, /is at \(NaN/],
  ['flings a ball to infinity', afterBounces((balls, ball) => (balls.y[ball] = -1 / 0)), /three-hit/, /Infinity/],
  ['flings a ball far away', afterBounces((balls, ball) => (balls.y[ball] = 1e8)), /three-hit/, /no way there/],
  ['shrinks a ball', afterBounces((balls, ball) => (balls.radius[ball] /= 2)), /three-hit/, /radius changed/],
  ['deletes a ball', afterBounces((_, ball, world) => world.despawn(ball)), /three-hit/, /was removed/],
  ['throws', afterBounces(() => null.x), /three-hit/, /the system threw TypeError/],
];
