// Movers with one planted fault each, most of them made by meddling with a sound one.
import { Body, moveBodies, Solid } from 'brickyard';
import { xThenY } from '../../src/lab/boxes/x-then-y.ts';

const FIELDS = ['x', 'y', 'vx', 'vy', 'width', 'height', 'touching'];

/** Runs `moveBodies`, and then calls `meddle` with each plain body's values to change, and those that it had before. */
function after(meddle) {
  return (world) => {
    const store = world.store(Body);
    const read = (entity) => Object.fromEntries(FIELDS.map((field) => [field, store[field][entity]]));
    const entities = store.entities.filter((entity) => !world.store(Solid).has(entity));
    const starts = entities.map(read);
    moveBodies(world);
    entities.forEach((entity, index) => {
      const body = read(entity);
      meddle(body, starts[index], world);
      for (const field of FIELDS) store[field][entity] = body[field];
    });
  };
}

function flyOn(body, { x, y, vx, vy }, { dt }) {
  Object.assign(body, { x: x + vx * dt, y: y + vy * dt, vx, vy, touching: 0 });
}

const tileUnder = ({ grid }, { x, y, height }, down) =>
  grid.tileAt(x / grid.cellWidth, (y + height / 2 + down) / grid.cellHeight).shape;

/** Each with the start of the name of a case that must catch it, and a part of the reason. */
export const BROKEN_MOVERS = [
  ['moves by x and then by y', xThenY, 'a body clips a corner', /should be at/],
  [
    'sweeps by x and then by y',
    (world) => {
      const { vx, vy, touching } = world.store(Body);
      const down = vy.slice();
      vy.fill(0);
      moveBodies(world);
      const [across, sides] = [vx.slice(), touching.slice()];
      vx.fill(0);
      vy.set(down);
      moveBodies(world);
      vx.set(across);
      touching.set(touching.map((it, entity) => it | sides[entity]));
    },
    'a body passes close by a corner',
    /should be at/,
  ],
  [
    'catches on seams',
    after((body, start, { grid }) => {
      const seam = Math.ceil((start.x + start.width / 2) / grid.cellWidth) * grid.cellWidth - start.width / 2;
      if (body.touching & 8 && body.x > seam) Object.assign(body, { x: seam, vx: 0, touching: 10 });
    }),
    'a body of 0.6 by 0.8 that is pressed to a surface',
    /touching right and bottom/,
  ],
  [
    'tunnels',
    after(
      (body, start, world) => Math.abs(start.vy * world.dt) > 2 * world.grid.cellHeight && flyOn(body, start, world),
    ),
    'a body that falls 10,000 units a second lands on a floor',
    /should be at/,
  ],
  [
    'leaves a skin',
    after((body) => body.touching & 8 && (body.y -= 0.001)),
    'a body stops exactly on a surface',
    /0.001 away/,
  ],
  [
    'keeps its velocity into a surface',
    after((body, { vy }) => (body.vy = vy)),
    'a body stops exactly on a surface',
    /should be at .* with velocity \(0, 0\)/,
  ],
  [
    'does not say what it touches',
    after((body) => (body.touching = 0)),
    'a body stops exactly on a surface',
    /touching no side/,
  ],
  [
    'loses the rest of its move',
    after((body, { x }) => body.touching && (body.x = x)),
    'a body goes on along a surface',
    /should be at/,
  ],
  [
    'lifts a body on to a one-way tile',
    after((body, _, world) => {
      if (body.vy <= 0 || tileUnder(world, body, 0) !== 'one-way') return;
      const top = Math.floor((body.y + body.height / 2) / world.grid.cellHeight) * world.grid.cellHeight;
      Object.assign(body, { y: top - body.height / 2, vy: 0, touching: 8 });
    }),
    'a body whose jump peaks halfway',
    /should be at/,
  ],
  [
    'hops down slopes',
    after(
      (body, { y, vy }, { dt }) => body.y > y + vy * dt && Object.assign(body, { y: y + vy * dt, vy, touching: 0 }),
    ),
    'a body that walks down a slope stays',
    /nothing against its bottom/,
  ],
  [
    'slows down on slopes',
    after((body, { y }) => body.y < y && body.touching & 8 && (body.vx *= 0.7)),
    'a body that walks up a slope stays',
    /across/,
  ],
  [
    'does not carry',
    after((body, { x, vx }, world) => world.store(Solid).count > 0 && (body.x = x + vx * world.dt)),
    'a platform that moves sideways',
    /nothing against|to be at/,
  ],
  [
    'reports no crush',
    (world) => {
      moveBodies(world);
      for (const event of world.events.of('crush')) event.type = 'ouch';
    },
    'a platform crushes a body against a wall',
    /deep in a platform/,
  ],
  [
    'throws a buried body far away',
    after((body, start) => start.vx === 0 && start.vy === 0 && body.y !== start.y && (body.y -= 50)),
    'a body that starts a little way into a block',
    /to be at/,
  ],
  ['gives NaN', after((body) => (body.x = Number.NaN)), 'a body with nothing in its way', /NaN/],
  [
    'throws',
    () => {
      throw new Error('oops');
    },
    'a body with nothing in its way',
    /threw Error: oops/,
  ],
];
