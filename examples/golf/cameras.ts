import { Camera, clamp, type Rectangle, type Vector, type World } from 'brickyard';
import { type Inset, Shapes } from 'brickyard/web';
import type { Club } from './club.ts';
import { TILE, VIEWS } from './course-view.ts';

/** How many tiles the view's shorter side shows, until the player zooms. */
const TILES_IN_VIEW = 13;
const MAP_MARGIN = 12;

/** The camera that follows the ball, and the minimap. */
export class Cameras {
  readonly #club: Club;
  readonly #ball: Vector;
  readonly #area: Rectangle;
  readonly #map: Inset;
  readonly #marks: Shapes;
  readonly #stops: (() => void)[];
  #isLookingAround = false;

  constructor(club: Club, { grid }: World, ball: Vector) {
    const { app } = club;
    this.#club = club;
    this.#ball = ball;
    this.#area = { x: -1, y: -1, width: grid.width + 2, height: grid.height + 2 };
    this.#map = { camera: new Camera(app.camera.projection, app.camera.viewport), background: '#0e1220' };
    this.#marks = app.add(new Shapes(), 'ui');
    this.#stops = [
      app.resized.listen(() => this.#zoomToFit()),
      app.pointer.gestured.listen(({ isPrimary }) => {
        this.#isLookingAround ||= !isPrimary;
      }),
    ];
    app.insets.add(this.#map);
    app.panning = 'secondary';
    // Roomy, so that a ball by a wall is never under the score or the minimap.
    app.camera.bounds = { x: -4, y: -7, width: grid.width + 8, height: grid.height + 11 };
    // It starts in the middle of the course, and a lazy one drifts from there to the ball.
    app.camera.fit(this.#area);
    this.#zoomToFit();
  }

  /** Goes back to the ball, after the player has panned away from it. */
  followBall(): void {
    this.#isLookingAround = false;
  }

  draw(): void {
    const { app, settings } = this.#club;
    const { camera: map } = this.#map;
    app.camera.projection = map.projection = VIEWS[settings.view].projection;
    app.camera.follow(this.#isLookingAround ? undefined : this.#ball, settings.camera);

    const width = Math.round(clamp(Math.min(app.width, app.height) * 0.3, 120, 230));
    const height = Math.round(width * 0.62);
    map.viewport = { x: app.width - width - MAP_MARGIN, y: app.height - height - MAP_MARGIN, width, height };
    map.fit(this.#area);
    this.#marks.circle(map.toScreen(this.#ball), 3.5);
  }

  destroy(): void {
    const { app } = this.#club;
    for (const stop of this.#stops) stop();
    app.insets.delete(this.#map);
    app.remove(this.#marks);
    app.panning = 'fixed';
    app.camera.follow();
    app.camera.bounds = undefined;
  }

  #zoomToFit(): void {
    const { camera, width, height } = this.#club.app;
    camera.zoom = Math.min(width, height) / TILES_IN_VIEW / TILE;
    camera.zoomRange = [camera.zoom / 3, camera.zoom * 2];
  }
}
