import {
  addPlatformer,
  Body,
  CrushEvent,
  EnterEvent,
  Platformer,
  Sensor,
  type TileWorld,
  type Vector,
} from 'brickyard';
import { HurtEvent, Input, isOver, Progress } from './state.ts';

/** A full jump clears three tiles up or five across. The rooms ask for three and three at the most. */
const TUNING = { runSpeed: 7.5, jumpHeight: 3.4 };

export function addMouse(world: TileWorld, { x, y }: Vector): void {
  const mouse = world.spawn(Body, { x, y, width: 0.625, height: 0.75 });
  addPlatformer(world, mouse, TUNING);
  // Tiles that have a type, as coins and spikes do, are on layer 1.
  world.attach(mouse, Sensor, { mask: 1 });
}

export function mouseOf(world: TileWorld): number {
  return world.store(Platformer).entities[0];
}

export function placeOfMouse(world: TileWorld): Vector {
  const { x, y } = world.store(Body);
  return { x: x[mouseOf(world)], y: y[mouseOf(world)] };
}

export function steerMouse(world: TileWorld): void {
  world.attach(mouseOf(world), Platformer, world.resource(Input));
}

export function hurtMouse(world: TileWorld): void {
  if (isOver(world)) return;
  world.resource(Progress).isHurt = 1;
  world.events.add(HurtEvent, placeOfMouse(world));
}

export function feelHazards(world: TileWorld): void {
  for (const { name } of world.events.of(EnterEvent)) if (name === 'spikes') hurtMouse(world);
  for (const { entity } of world.events.of(CrushEvent)) if (entity === mouseOf(world)) hurtMouse(world);
}
