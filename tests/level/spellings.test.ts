import { parseLevel } from 'brickyard';
import { expect, test } from 'vitest';

const FILE = {
  name: 'Café “noir” €',
  tiles: ['#12#', '#.3.'],
  legend: { X: { kind: 'healing', drops: 'gun' } },
  bat: { y: 9.5 },
  rules: { lives: 2, dropChance: 0 },
};
const CLEAN = JSON.stringify(FILE, null, 2);

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
const windows1252 = (text) =>
  Buffer.from(text.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1');
const changed = (fields) => JSON.stringify({ ...FILE, ...fields });

test.each([
  ['the object itself', FILE],
  ['UTF-8 bytes', Buffer.from(CLEAN)],
  ['an ArrayBuffer', new TextEncoder().encode(CLEAN).buffer],
  ['a byte-order mark', Buffer.from(`\ufeff${CLEAN}`)],
  ['two marks, in text', `\ufeff\ufeff${CLEAN}`],
  ['UTF-16 LE', utf16(`\ufeff${CLEAN}`)],
  ['UTF-16 BE', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 LE with no mark', utf16(CLEAN)],
  ['UTF-16 BE with no mark', utf16(CLEAN).swap16()],
  ['UTF-32 LE', utf32(`\ufeff${CLEAN}`)],
  ['UTF-32 BE', utf32(CLEAN).swap32()],
  ['Windows-1252', windows1252(CLEAN)],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a Ctrl-Z at the end', `${CLEAN}\r\n\x1a`],
  ['comments', `// One\n${CLEAN.replace('"tiles"', '/* two */ "tiles"')} // three`],
  ['trailing commas', CLEAN.replace(/\n\s*[\]}]/g, ',$&')],
  ['spaces for empty cells', changed({ tiles: ['#12#', '# 3 '] })],
  ['zeros for empty cells', changed({ tiles: ['#12#', '#030'] })],
  ['rows of unequal length', changed({ tiles: ['#12#', '#.3'] })],
  ['rows as numbers', changed({ tiles: JSON.parse('[[10, 1, 2, 10], [10, 0, 3]]') })],
  ['rows as digits in quotes', changed({ tiles: ['#12#', ['10', '0', '3']] })],
  ['numbers in quotes', changed({ version: '1', bat: { y: ' 9.5' }, rules: { lives: '2', dropChance: '0' } })],
  ['keys in another letter case', CLEAN.replace(/"\w+":/g, (key) => key.toUpperCase())],
  ['names in another letter case', changed({ legend: { X: { kind: 'Healing', drops: 'GUN' } } })],
  ['null for what is left out', changed({ cell: null, balls: null })],
])('a level with %s is the same as a clean one', (_, source) => {
  expect(parseLevel(source)).toEqual(parseLevel(CLEAN));
  expect(parseLevel(source).name).toBe(FILE.name);
});

test('UTF-32 keeps a character that takes two units of UTF-16', () => {
  expect(parseLevel(utf32('{ "name": "🧱", "tiles": ["1"] }')).name).toBe('🧱');
});

test('a bare list of rows is a level', () => {
  expect(parseLevel('["12", [3, 10]]')).toEqual(parseLevel({ tiles: ['12', '3#'] }));
});
