import { resized } from '../../ecs/component.ts';

/** An upright rectangle, by its edges. */
export class Bounds {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
}

/**
 * The broad phase: a bounding volume hierarchy, which is built afresh in each step. Unlike a grid, it has no cell size
 * to suit, so boxes of any size and speed can share it. Boxes go by number, in the order in which they were added.
 */
export class BoxTree {
  count = 0;
  /** The boxes that the last `search` found. */
  found = new Int32Array(0);
  /** Left, top, right and bottom of each box; and the same of each node, with a node's subtree straight after it. */
  #boxes = new Float64Array(0);
  #nodes = new Float64Array(0);
  /** For each node, how many boxes are under it. */
  #sizes = new Int32Array(0);
  /** The layers of each box, and of all the boxes under each node. */
  #layers = new Int32Array(0);
  #nodeLayers = new Int32Array(0);
  /** The boxes in the order of the leaves. */
  #order = new Int32Array(0);

  add({ left, top, right, bottom }: Bounds, layers = -1): void {
    if (this.count === this.#order.length) this.#grow(2 * this.count + 16);
    const at = 4 * this.count;
    this.#boxes[at] = left;
    this.#boxes[at + 1] = top;
    this.#boxes[at + 2] = right;
    this.#boxes[at + 3] = bottom;
    this.#layers[this.count] = layers;
    this.#order[this.count] = this.count++;
  }

  /** Call it between the last `add` and the first `search`. */
  build(): void {
    if (this.count > 0) this.#buildNode(0, 0, this.count);
  }

  /** Puts in `found` the boxes on the layers of `mask` that overlap or touch an area, and returns their number. */
  search({ left, top, right, bottom }: Bounds, mask = -1): number {
    const nodes = this.#nodes;
    let count = 0;
    for (let node = 0, leaf = 0; leaf < this.count; ) {
      const at = 4 * node;
      const size = this.#sizes[node];
      const isNear =
        (this.#nodeLayers[node] & mask) !== 0 &&
        nodes[at] <= right &&
        nodes[at + 2] >= left &&
        nodes[at + 1] <= bottom &&
        nodes[at + 3] >= top;
      if (isNear && size > 1) node++;
      else {
        if (isNear) this.found[count++] = this.#order[leaf];
        node += 2 * size - 1;
        leaf += size;
      }
    }
    return count;
  }

  #buildNode(node: number, from: number, to: number): void {
    const nodes = this.#nodes;
    const at = 4 * node;
    this.#sizes[node] = to - from;
    if (to - from === 1) {
      for (let edge = 0; edge < 4; edge++) nodes[at + edge] = this.#boxes[4 * this.#order[from] + edge];
      this.#nodeLayers[node] = this.#layers[this.#order[from]];
      return;
    }
    const middle = this.#split(from, to);
    const second = node + 2 * (middle - from);
    this.#buildNode(node + 1, from, middle);
    this.#buildNode(second, middle, to);
    this.#nodeLayers[node] = this.#nodeLayers[node + 1] | this.#nodeLayers[second];
    for (let axis = 0; axis < 2; axis++) {
      nodes[at + axis] = Math.min(nodes[at + 4 + axis], nodes[4 * second + axis]);
      nodes[at + 2 + axis] = Math.max(nodes[at + 6 + axis], nodes[4 * second + 2 + axis]);
    }
  }

  /** Parts some boxes at the middle of the axis on which they are most spread, and returns where the rest begin. */
  #split(from: number, to: number): number {
    const boxes = this.#boxes;
    const order = this.#order;
    let leastX = Number.POSITIVE_INFINITY;
    let leastY = leastX;
    let mostX = -leastX;
    let mostY = -leastX;
    for (let index = from; index < to; index++) {
      const x = boxes[4 * order[index]];
      const y = boxes[4 * order[index] + 1];
      if (x < leastX) leastX = x;
      if (x > mostX) mostX = x;
      if (y < leastY) leastY = y;
      if (y > mostY) mostY = y;
    }
    const axis = mostX - leastX >= mostY - leastY ? 0 : 1;
    const limit = (axis === 0 ? leastX + mostX : leastY + mostY) / 2;
    let middle = from;
    for (let index = from; index < to; index++) {
      const box = order[index];
      order[index] = order[middle];
      order[middle] = box;
      middle += Number(boxes[4 * box + axis] < limit);
    }
    // Boxes that are all in one place are halved as they come.
    return middle > from && middle < to ? middle : (from + to) >> 1;
  }

  #grow(capacity: number): void {
    this.#boxes = resized(this.#boxes, 4 * capacity);
    this.#order = resized(this.#order, capacity);
    this.#layers = resized(this.#layers, capacity);
    this.#nodeLayers = new Int32Array(2 * capacity);
    this.#nodes = new Float64Array(8 * capacity);
    this.#sizes = new Int32Array(2 * capacity);
    this.found = new Int32Array(capacity);
  }
}
