import type { App } from '../../app/app.ts';

/** Has the camera fill the place that an element holds free for it. False, and no change, while that has no room. */
export function fillSlot({ camera, ui }: App, slot: HTMLElement): boolean {
  const { x, y, width, height } = slot.getBoundingClientRect();
  if (width < 1 || height < 1) return false;
  const origin = ui.getBoundingClientRect();
  camera.viewport = { x: x - origin.x, y: y - origin.y, width, height };
  return true;
}
