import { Gunzip, Unzlib } from 'fflate';
import { Decompress } from 'fzstd';

/** Unpacks into `output`, and throws unless it comes to exactly that size. It stops as soon as there is too much. */
type Method = (packed: Uint8Array, output: Uint8Array) => void;

/** fflate reads no checksum, so that is done here. */
export const COMPRESSIONS = new Map<string, Method>([
  [
    'zlib',
    (packed, output) => {
      drain(Unzlib, packed, output);
      ensure(viewOf(packed).getUint32(packed.length - 4) === adler32(output));
    },
  ],
  [
    'gzip',
    (packed, output) => {
      drain(Gunzip, packed, output);
      ensure(viewOf(packed).getInt32(packed.length - 8, true) === crc32(output));
    },
  ],
  ['zstd', (packed, output) => drain(Decompress, boundedFrame(packed, output.length), output)],
]);

type Stream = new (take: (data: Uint8Array) => void) => { push(data: Uint8Array, isLast: boolean): void };

/** Deflate grows a thousandfold at most, so a slice of this size cannot take much memory. */
const SLICE = 4096;
const ZSTD_MAGIC = 0xfd2fb528;
const MOST_ZSTD_BLOCKS = 1024;

function drain(Unpacker: Stream, packed: Uint8Array, output: Uint8Array): void {
  let length = 0;
  const stream = new Unpacker((data) => {
    // This throws when the output is full.
    output.set(data, length);
    length += data.length;
  });
  for (let at = 0; at < packed.length; at += SLICE) {
    stream.push(packed.subarray(at, at + SLICE), at + SLICE >= packed.length);
  }
  ensure(length === output.length);
}

/** A zstd frame under a new header, whose window is just large enough: fzstd allocates whatever a header asks for. */
function boundedFrame(packed: Uint8Array, size: number): Uint8Array {
  ensure(viewOf(packed).getUint32(0, true) === ZSTD_MAGIC);
  const flags = packed[4];
  const isOneSegment = (flags >> 5) & 1;
  const start = 6 - isOneSegment + [0, 1, 2, 4][flags & 3] + [isOneSegment, 2, 4, 8][flags >> 6];

  let end = start;
  for (let blocks = 1, isLast = false; !isLast; blocks++) {
    const header = packed[end] | (packed[end + 1] << 8) | (packed[end + 2] << 16);
    const isOneByteRepeated = ((header >> 1) & 3) === 1;
    isLast = (header & 1) === 1;
    end += 3 + (isOneByteRepeated ? 1 : header >> 3);
    ensure(end <= packed.length && blocks <= MOST_ZSTD_BLOCKS);
  }

  // The smallest window is 10 bits.
  const windowBits = Math.max(32 - Math.clz32(size), 10);
  const frame = new Uint8Array(6 + end - start);
  frame.set([...packed.subarray(0, 4), 0, (windowBits - 10) << 3]);
  frame.set(packed.subarray(start, end), 6);
  return frame;
}

function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; at++) {
    low = (low + bytes[at]) % 65_521;
    high = (high + low) % 65_521;
  }
  return high * 65_536 + low;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 0xff];
  return ~crc;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

function ensure(holds: boolean): void {
  if (!holds) throw new Error('damaged data');
}
