import { fromBase64Url, toBase64Url } from '../text/base64url.ts';

/** Text, deflated and written in base64url: short, and safe in an address. */
export async function packText(text: string): Promise<string> {
  const deflated = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  return toBase64Url(new Uint8Array(await new Response(deflated).arrayBuffer()));
}

/** Undoes `packText`, or throws. It stops just past `mostBytes`, since a short text can hold gigabytes. */
export async function unpackText(packed: string, mostBytes: number): Promise<Blob> {
  const bytes = fromBase64Url(packed);
  // A little at a time, or a browser would inflate it all before the first read.
  let offset = 0;
  const source = new ReadableStream<BufferSource>({
    pull: (stream) => (offset < bytes.length ? stream.enqueue(bytes.slice(offset, (offset += 1024))) : stream.close()),
  });
  const reader = source.pipeThrough(new DecompressionStream('deflate')).getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0; size <= mostBytes; ) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    size += value.length;
  }
  await reader.cancel();
  return new Blob(chunks);
}
