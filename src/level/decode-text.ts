/** Text from bytes in any encoding that editors save: UTF-8, UTF-16 or UTF-32 with or without a mark, or Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const [first, second, third, fourth] = bytes;
  if (bytes.length % 4 === 0 && bytes.length > 0) {
    if (third === 0 && fourth === 0) return decodeUtf32(bytes, true);
    if (first === 0 && second === 0) return decodeUtf32(bytes, false);
  }
  // Our formats all begin with an ASCII character, so a zero byte there is half of a UTF-16 unit.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    const start = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
    // Unless it streams, Node 20 takes Windows-1252 for Latin-1 and loses the curly quotes and the euro sign.
    return new TextDecoder('windows-1252').decode(bytes.subarray(start), { stream: true });
  }
}

/** A file's text, without the byte-order marks before it and the Ctrl-Z or zeros that old tools leave after it. */
export function textOf(file: string | Uint8Array): string {
  const text = typeof file === 'string' ? file : decodeText(file);
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end).replace(/^\ufeff+/, '');
}

/** Text with one kind of line end. By way of bytes, since `replace` needs a gigabyte for a file of nothing but line ends. */
export function withLineFeeds(text: string): string {
  if (!text.includes('\r')) return text;
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== 0x0d) bytes[length++] = bytes[at];
    else if (bytes[at + 1] !== 0x0a) bytes[length++] = 0x0a;
  }
  return new TextDecoder().decode(bytes.subarray(0, length));
}

/** TextDecoder has no UTF-32, so this goes by way of UTF-16. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const units = new Uint16Array(bytes.length / 2);
  let length = 0;
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = view.getUint32(offset, isLittleEndian);
    if (point <= 0xffff || point > 0x10ffff) units[length++] = point <= 0xffff ? point : 0xfffd;
    else {
      units[length++] = 0xd800 + ((point - 0x10000) >> 10);
      units[length++] = 0xdc00 + (point & 0x3ff);
    }
  }
  return new TextDecoder('utf-16le').decode(units.subarray(0, length));
}
