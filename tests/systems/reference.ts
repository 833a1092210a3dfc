// A ball's flight worked out the slow and obvious way, sharing nothing with src/: creep forward, measuring the
// distance to every solid; on an overlap, halve back to the touch; reflect in the line to the nearest point.

const CREEP = 0.002;

/** The nearest point of any box to a point. */
function nearestPoint(boxes, x, y) {
  let nearest = { distance: Number.POSITIVE_INFINITY };
  for (const box of boxes) {
    const awayX = x - Math.min(Math.max(x, box.left), box.right);
    const awayY = y - Math.min(Math.max(y, box.top), box.bottom);
    const distance = Math.sqrt(awayX ** 2 + awayY ** 2);
    if (distance < nearest.distance) nearest = { distance, awayX, awayY, box };
  }
  return nearest;
}

/** Each tile of a field that has walls all round it, as a box. */
export function boxesOf(field, [width, height]) {
  return field.flatMap((cells, row) =>
    [...cells].flatMap((cell, column) => {
      const [left, top] = [column * width, row * height];
      const hits = cell === '#' ? Number.POSITIVE_INFINITY : Number(cell);
      return cell === '.' ? [] : [{ column, row, hits, left, top, right: left + width, bottom: top + height }];
    }),
  );
}

export const fitsAmong = (boxes, { x, y, radius }) => nearestPoint(boxes, x, y).distance > radius;

/** A ball's first few contacts, each with the distance that the ball has flown by then. */
export function slowContacts(startingBoxes, { x, y, direction, radius }, count) {
  let boxes = startingBoxes.map((box) => ({ ...box }));
  let [dx, dy] = direction.map((part) => part / Math.hypot(...direction));
  let flown = 0;
  const contacts = [];
  const fitsAt = (ahead) => nearestPoint(boxes, x + dx * ahead, y + dy * ahead).distance >= radius;

  while (contacts.length < count) {
    let free = 0;
    while (fitsAt(free + CREEP)) free += CREEP;
    for (let half = CREEP / 2; half > 1e-14; half /= 2) if (fitsAt(free + half)) free += half;
    [x, y, flown] = [x + dx * free, y + dy * free, flown + free];

    const { distance, awayX, awayY, box } = nearestPoint(boxes, x, y);
    const [normalX, normalY] = [awayX / distance, awayY / distance];
    const inward = dx * normalX + dy * normalY;
    [dx, dy] = [dx - 2 * inward * normalX, dy - 2 * inward * normalY];
    contacts.push({ x, y, normalX, normalY, column: box.column, row: box.row, flown });
    box.hits--;
    boxes = boxes.filter(({ hits }) => hits > 0);
  }
  return contacts;
}
