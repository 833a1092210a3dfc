import type { Mark, MovingBrick, ObjectType } from '../mods/mod.ts';
import type { Part, Rulebook } from '../mods/rulebook.ts';
import { refuseName } from '../../text/refuse.ts';
import type { Level, LevelObject } from './level.ts';

type Placed = Pick<Level, 'objects' | 'cell'>;

/** A moving brick, with the index of the object that carries it. */
export type CarriedBrick = MovingBrick & { readonly object: number };

export function typeOf({ type }: LevelObject, { objects }: Rulebook): Part<ObjectType> {
  return objects.get(type) ?? refuseName('type of object', type, [...objects.keys()]);
}

export function movingBricksOf({ objects = [], cell }: Placed, rulebook: Rulebook): CarriedBrick[] {
  return objects.flatMap((object, index) =>
    (typeOf(object, rulebook).bricksOf?.(object, cell) ?? []).map((brick) => ({ ...brick, object: index })),
  );
}

export function marksOf({ objects = [] }: Placed, rulebook: Rulebook): Required<Mark>[] {
  return objects.flatMap((object) => {
    const type = typeOf(object, rulebook);
    return (type.marksOf?.(object) ?? []).map((mark) => ({ color: type.color ?? '#ffffff', alpha: 1, ...mark }));
  });
}

export function linksOf({ objects = [] }: Placed, rulebook: Rulebook): ReturnType<Required<ObjectType>['linksOf']> {
  return objects.flatMap((object) => typeOf(object, rulebook).linksOf?.(object) ?? []);
}

/** The places that an object's options give, each with its path in the object. */
export function pointsOf(
  object: LevelObject,
  rulebook: Rulebook,
): { readonly path: readonly (string | number)[]; readonly x: number; readonly y: number }[] {
  return Object.entries(typeOf(object, rulebook).options).flatMap(([name, { type }]) => {
    const points = (type === 'point' ? [object[name]] : type === 'points' ? object[name] : []) as [number, number][];
    return points.map(([x, y], index) => ({ path: type === 'point' ? [name] : [name, index], x, y }));
  });
}
