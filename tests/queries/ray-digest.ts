/** The digest that every engine must come to. */
export const PINNED = '21688:508610522';

/** A digest of the bits of many rays. It uses nothing from outside itself, so that a browser can be sent it. */
export function digestRays({ createTileWorld, parseMap, Random, raycast } = globalThis.brickyard) {
  const tiles = ['#...a..#', '..#...L.', '.-../...', 'a..#..#.'];
  const legend = {
    '-': { shape: 'one-way' },
    '/': { heights: [0, 1] },
    L: { heights: [0.9, 0.1] },
    a: { heights: [0.3, 0.7] },
  };
  const world = createTileWorld(parseMap({ tiles, legend, cell: [0.7, 1.1] }));
  const random = new Random(1);
  const anyPoint = () => ({ x: random.between(-1, 7), y: random.between(-1, 5) });
  const numbers = Array.from({ length: 2000 }, () =>
    Object.values(raycast(world, anyPoint(), anyPoint(), { oneWay: true }) ?? [-1]),
  );
  const words = new Uint32Array(Float64Array.from(numbers.flat()).buffer);
  return `${words.length}:${words.reduce((sum, word) => (Math.imul(sum, 31) + word) >>> 0, 0)}`;
}
