import { quote } from '../../text/words.ts';
import { COMPRESSIONS, viewOf } from './decompress.ts';
import { numberIn, type Part } from './part.ts';

export const LARGEST_ID = 0xffff_ffff;
const ID_BYTES = 4;

/** The `count` ids of a layer, or of one of its chunks, with their flip flags. */
export function readIds(layer: Part, block: Part, count: number): Uint32Array {
  const { data } = block.fields;
  if (Array.isArray(data)) return fromList(data, block, count);
  if (typeof data !== 'string') block.refuse('this layer has no data');
  const encoding = layer.text('encoding') || 'csv';
  if (encoding === 'base64') return fromBase64(data, layer.text('compression'), block, count);
  if (encoding !== 'csv')
    layer.refuse(`the encoding ${quote(encoding)} is unknown; Tiled has csv and base64`, 'encoding');
  const text = data.trim().replace(/,$/, '');
  return fromList(text ? text.split(',', count + 1) : [], block, count);
}

function fromList(list: readonly unknown[], block: Part, count: number): Uint32Array {
  if (list.length !== count) refuseCount(block, list.length > count ? 'more' : list.length, count);
  const ids = new Uint32Array(count);
  list.forEach((item, index) => {
    const id = numberIn(item);
    // Some tools write the flipped ids as signed numbers.
    if (typeof id === 'number' && (id >>> 0 === id || (id | 0) === id)) ids[index] = id;
    else block.refuse(`tile ${index + 1} of this data is ${quote(item)}, which is not a tile id`, 'data');
  });
  return ids;
}

function fromBase64(text: string, compression: string, block: Part, count: number): Uint32Array {
  const size = count * ID_BYTES;
  // No compression makes data twice as large, so more than that need not be looked at.
  if (text.trim().length > 2 * size + 1024) refuseCount(block, 'more', count);
  let bytes = decodeBase64(text) ?? block.refuse('this data is not base64', 'data');
  if (compression) bytes = unpack(bytes, compression, block, count);
  if (bytes.length !== size) refuseCount(block, Math.floor(bytes.length / ID_BYTES), count);
  const view = viewOf(bytes);
  return new Uint32Array(count).map((_, index) => view.getUint32(index * ID_BYTES, true));
}

function decodeBase64(text: string): Uint8Array | undefined {
  try {
    const binary = atob(text.trim());
    return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  } catch {
    return undefined;
  }
}

function unpack(packed: Uint8Array, compression: string, block: Part, count: number): Uint8Array {
  const method = COMPRESSIONS.get(compression);
  if (!method) block.refuse(`the compression ${quote(compression)} is unknown; Tiled has zlib, gzip and zstd`);
  const output = new Uint8Array(count * ID_BYTES);
  try {
    method(packed, output);
  } catch {
    block.refuse(`this ${compression} data is damaged, or is not the ${count} tiles that its size calls for`, 'data');
  }
  return output;
}

function refuseCount(block: Part, found: number | 'more', count: number): never {
  return block.refuse(`this data should have ${count} tiles, its width times its height, but has ${found}`, 'data');
}
