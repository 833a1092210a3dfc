/** Spreads from some cells of a grid to those that share a side with them. Gives 1 for each cell that it entered. */
export function flood(
  columns: number,
  rows: number,
  starts: Iterable<number>,
  isOpen: (cell: number) => boolean,
): Uint8Array {
  const entered = new Uint8Array(columns * rows);
  const tried = new Uint8Array(columns * rows);
  const waiting: number[] = [];
  const visit = (cell: number): void => {
    if (cell < 0 || cell >= tried.length || tried[cell]) return;
    tried[cell] = 1;
    if (!isOpen(cell)) return;
    entered[cell] = 1;
    waiting.push(cell);
  };
  for (const cell of starts) visit(cell);
  for (let cell = waiting.pop(); cell !== undefined; cell = waiting.pop()) {
    if (cell % columns > 0) visit(cell - 1);
    if (cell % columns < columns - 1) visit(cell + 1);
    visit(cell - columns);
    visit(cell + columns);
  }
  return entered;
}
