import { LIMITS } from '../breakout/level/limits.ts';

/** A link's fragment is this, the version, a dot, and the level's JSON, deflated, in base64url. */
export const SHARE_PREFIX = '#level=';
const VERSION = '1';
/** What a level from a link is called, in place of a path. */
export const SHARED_LEVEL = 'A shared level';

/** The fragment of a link that holds a whole level. Browsers send a fragment to no server. */
export async function toShareFragment(json: string): Promise<string> {
  const deflated = new Blob([json]).stream().pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${SHARE_PREFIX}${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '')}`;
}

/** The level's text from such a fragment. Throws, with the reason, if it is not whole. */
export async function fromShareFragment(fragment: string): Promise<string> {
  const [version, data = ''] = fragment.slice(SHARE_PREFIX.length).split('.');
  if (Number(version) > Number(VERSION)) throw new Error('the link was made by a newer Brickyard than this one');
  const bytes = version === VERSION ? await inflate(data).catch(() => undefined) : undefined;
  if (!bytes) throw new Error('the link is damaged, or was cut short');
  if (bytes.size > LIMITS.bytes) throw new Error('the level in the link is larger than 16 MiB, which is the limit');
  return bytes.text();
}

/** Stops just past the size limit, since a short link can hold gigabytes. */
async function inflate(data: string): Promise<Blob> {
  const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));
  // A little at a time, or a browser would inflate it all before the first read.
  let offset = 0;
  const source = new ReadableStream<BufferSource>({
    pull: (stream) => (offset < bytes.length ? stream.enqueue(bytes.slice(offset, (offset += 1024))) : stream.close()),
  });
  const reader = source.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= LIMITS.bytes; ) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return new Blob(chunks);
}
