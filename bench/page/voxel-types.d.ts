// These two packages ship no types. Each vector has three numbers.
declare module 'fast-voxel-raycast' {
  export default function raycast(
    isSolid: (x: number, y: number, z: number) => number,
    from: number[],
    direction: number[],
    length: number,
    hit: number[],
    normal: number[],
  ): number;
}

declare module 'voxel-aabb-sweep' {
  export default function sweep(
    isSolid: (x: number, y: number, z: number) => number,
    box: { base: number[]; max: number[]; translate(by: number[]): void },
    move: number[],
    onHit: (distance: number, axis: number, direction: number, rest: number[]) => boolean,
  ): number;
}
