import { Gunzip, Unzlib } from 'fflate';
import { decompress } from 'fzstd';
import { ensure } from './bits.ts';
import { measureZstd } from './measure-zstd.ts';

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
  ['zstd', (packed, output) => decompress(packed.subarray(0, measureZstd(packed, output.length)), output)],
]);

type Stream = new (take: (data: Uint8Array) => void) => { push(data: Uint8Array, isLast: boolean): void };

/** Deflate grows a thousandfold at most, so a slice of this size cannot take much memory. */
const SLICE = 4096;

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
