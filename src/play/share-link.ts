import { LIMITS } from '../breakout/level/limits.ts';
import { packText, unpackText } from './packed-text.ts';

/** A link's fragment is this, the version, a dot, and the level's JSON, deflated, in base64url. */
export const SHARE_PREFIX = '#level=';
/** The fragment of a link to a run of the Gauntlet is this, and the run's own text. */
export const RUN_PREFIX = '#run=';
const VERSION = '1';
/** What a level from a link is called, in place of a path. */
export const SHARED_LEVEL = 'A shared level';

/** The fragment of a link that holds a whole level. Browsers send a fragment to no server. */
export async function toShareFragment(json: string): Promise<string> {
  return `${SHARE_PREFIX}${VERSION}.${await packText(json)}`;
}

/** The level's text from such a fragment. Throws, with the reason, if it is not whole. */
export async function fromShareFragment(fragment: string): Promise<string> {
  const [version, data = ''] = fragment.slice(SHARE_PREFIX.length).split('.');
  if (Number(version) > Number(VERSION)) throw new Error('the link was made by a newer Brickyard than this one');
  const bytes = version === VERSION ? await unpackText(data, LIMITS.bytes).catch(() => undefined) : undefined;
  if (!bytes) throw new Error('the link is damaged, or was cut short');
  if (bytes.size > LIMITS.bytes) throw new Error('the level in the link is larger than 16 MiB, which is the limit');
  return bytes.text();
}
