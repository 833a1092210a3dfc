/** Spreads every bit of a 32-bit integer over all the others. */
export function scramble(word: number): number {
  let bits = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (bits ^ (bits >>> 16)) >>> 0;
}

/** A 64-bit hash as 16 hex digits. It finds accidents; it does not stop forgery. */
export function hashBytes(bytes: Uint8Array): string {
  let high = 0x243f6a88 ^ bytes.length;
  let low = 0x13198a2e;
  for (let index = 0; index < bytes.length; index++) {
    high = Math.imul(high ^ bytes[index], 0x9e3779b1);
    high ^= high >>> 15;
    low = Math.imul(low ^ bytes[index], 0x85ebca77);
    low ^= low >>> 13;
  }
  return toHex(scramble(high)) + toHex(scramble(low ^ high));
}

/** `hashBytes` of a text's UTF-8. */
export function hashText(text: string): string {
  return hashBytes(new TextEncoder().encode(text));
}

function toHex(word: number): string {
  return word.toString(16).padStart(8, '0');
}
