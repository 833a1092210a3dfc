import { checkLevel } from 'brickyard';
import { expect, test } from 'vitest';

const problemsOf = (level) => checkLevel({ tiles: ['1GS1'], ...level }).problems.map(({ message }) => message);
const S = { kind: 'switch' };

test.each([
  [{ legend: { S, G: { kind: 'gate', options: { channel: 3 } } } }, 'open the gate "G": no switch has channel 3'],
  [{ legend: { S, G: { kind: 'door', options: { channel: 2 } } } }, '"door"'],
  [{ legend: { S, G: { kind: 'gate', channel: 2 } } }, 'it belongs inside "options"'],
  [{ tiles: ['1'], objects: [{ kind: 'ring' }] }, 'objects[0] needs a "type", which is one of path, ring, portal'],
])('a slip has one message: %#', (level, message) => {
  expect(problemsOf(level)).toEqual([expect.stringContaining(message)]);
});

test('a gate with a switch has none', () => {
  expect(problemsOf({ legend: { S, G: { kind: 'gate' } } })).toEqual([]);
});
