// fzstd copies as much as a block tells it to, so twenty bytes can keep it busy for minutes. This walks a frame
// (RFC 8878) and adds up the lengths without copying anything, so that such a frame is never handed over.

import { Bits, ensure, highestBit } from './bits.ts';

/** An entropy table: for each state, its code and the way to the next state. */
type Table = readonly { readonly code: number; readonly bits: number; readonly base: number }[];

const MAGIC = 0xfd2fb528;
const BLOCK = { raw: 0, repeated: 1 };
const TABLE = { standard: 0, single: 1, described: 2 };
const FINEST_TABLE = 9;

/** `repeat(2, 3)` is [2, 2, 2]. */
const repeat = (value: number, times: number): number[] => Array.from({ length: times }, () => value);

/** The standard tables of a sequence's three numbers: literal length, offset and match length. */
const STANDARD_TABLES = [
  buildTable([4, 3, ...repeat(2, 11), 1, 1, 1, ...repeat(2, 9), 3, 2, ...repeat(1, 5), ...repeat(-1, 4)], 6),
  buildTable([...repeat(1, 6), 2, 2, 2, ...repeat(1, 15), ...repeat(-1, 5)], 5),
  buildTable([1, 4, 3, ...repeat(2, 6), ...repeat(1, 37), ...repeat(-1, 7)], 6),
];
const LONG = [7, 8, 9, 10, 11, 12, 13, 14, 15, 16];
const LITERAL_LENGTHS = lengthCodes(0, [...repeat(0, 16), 1, 1, 1, 1, 2, 2, 3, 3, 4, 6, ...LONG]);
const MATCH_LENGTHS = lengthCodes(3, [...repeat(0, 32), 1, 1, 1, 1, 2, 2, 3, 3, 4, 4, 5, ...LONG]);

/** The length in bytes of the frame that `packed` begins with. Throws unless the frame unpacks to exactly `size`. */
export function measureZstd(packed: Uint8Array, size: number): number {
  const frame = new Bits(packed);
  ensure(frame.read(32) === MAGIC);
  const flags = frame.read(8);
  const isOneSegment = (flags >> 5) & 1;
  frame.take(1 - isOneSegment + [0, 1, 2, 4][flags & 3] + [isOneSegment, 2, 4, 8][flags >> 6]);

  const tables: Table[] = [];
  let left = size;
  // Each block costs a set of tables, and no packer makes them this small.
  for (let blocks = 4 + size / 512, isLast = false; !isLast; blocks--) {
    isLast = frame.read(1) === 1;
    const [type, length] = [frame.read(2), frame.read(21)];
    const content = frame.take(type === BLOCK.repeated ? 1 : length);
    left -= type <= BLOCK.repeated ? length : measureBlock(new Bits(content), tables, left);
    ensure(left >= 0 && blocks > 0);
  }
  ensure(left === 0);
  return frame.at / 8;
}

/** What a compressed block unpacks to. `tables` are the last block's, which this one may use again. */
function measureBlock(block: Bits, tables: Table[], most: number): number {
  let literals = skipLiterals(block);
  let size = literals;
  const first = block.read(8);
  const count = first < 128 ? first : first < 255 ? (first - 128) * 256 + block.read(8) : 0x7f00 + block.read(16);
  if (count === 0) return size;

  const modes = block.read(8);
  STANDARD_TABLES.forEach((standard, index) => {
    const mode = (modes >> (6 - 2 * index)) & 3;
    if (mode === TABLE.standard) tables[index] = standard;
    else if (mode === TABLE.single) tables[index] = [{ code: block.read(8), bits: 0, base: 0 }];
    else if (mode === TABLE.described) tables[index] = readTable(block);
  });

  block.turnBack();
  let [literal, offset, match] = tables.map((table) => table[block.readBack(highestBit(table.length))]);
  for (let left = count - 1; ; left--) {
    block.readBack(offset.code);
    size += MATCH_LENGTHS[match.code].base + block.readBack(MATCH_LENGTHS[match.code].bits);
    literals -= LITERAL_LENGTHS[literal.code].base + block.readBack(LITERAL_LENGTHS[literal.code].bits);
    ensure(size <= most && literals >= 0);
    if (left === 0) return size;
    literal = tables[0][literal.base + block.readBack(literal.bits)];
    match = tables[2][match.base + block.readBack(match.bits)];
    offset = tables[1][offset.base + block.readBack(offset.bits)];
  }
}

/** Passes over a block's literal bytes, and returns how many they unpack to. */
function skipLiterals(block: Bits): number {
  const type = block.read(2);
  if (type <= BLOCK.repeated) {
    const size = block.read(block.read(1) === 0 ? 5 : [12, 20][block.read(1)]);
    block.take(type === BLOCK.raw ? size : 1);
    return size;
  }
  const bits = [10, 10, 14, 18][block.read(2)];
  const size = block.read(bits);
  block.take(block.read(bits));
  return size;
}

function readTable(block: Bits): Table {
  const precision = block.read(4) + 5;
  ensure(precision <= FINEST_TABLE);
  const shares: number[] = [];
  for (let left = 1 << precision; left > 0; ) {
    // The smallest values are written with one bit fewer.
    const bits = highestBit(left + 1);
    const short = (2 << bits) - 2 - left;
    let value = block.read(bits);
    if (value >= short && block.read(1) === 1) value += (1 << bits) - short;
    shares.push(value - 1);
    left -= Math.abs(value - 1);
    for (let zeros = value === 1 ? 3 : 0; zeros === 3; ) {
      zeros = block.read(2);
      ensure(shares.push(...repeat(0, zeros)) <= MATCH_LENGTHS.length);
    }
  }
  block.at = Math.ceil(block.at / 8) * 8;
  return buildTable(shares, precision);
}

/** Deals the states out to the codes by their shares. A share of -1 is less than one, and gets a state at the end. */
function buildTable(shares: readonly number[], precision: number): Table {
  const size = 1 << precision;
  const codes = new Uint8Array(size);
  let end = size;
  shares.forEach((share, code) => {
    if (share < 0) codes[--end] = code;
  });
  let at = 0;
  shares.forEach((share, code) => {
    for (let dealt = 0; dealt < share; dealt++) {
      codes[at] = code;
      do at = (at + (size >> 1) + (size >> 3) + 3) % size;
      while (at >= end);
    }
  });
  const next = shares.map(Math.abs);
  return Array.from(codes, (code) => {
    const bits = precision - highestBit(next[code]);
    return { code, bits, base: (next[code]++ << bits) - size };
  });
}

/** Each code stands for the lengths that its extra bits can count, from where the code before it ends. */
function lengthCodes(least: number, extraBits: readonly number[]): { base: number; bits: number }[] {
  let end = least;
  return extraBits.map((bits) => {
    end += 1 << bits;
    return { base: end - (1 << bits), bits };
  });
}
