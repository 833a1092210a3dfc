import { basename, dirname, join, resolve } from 'node:path';
import { decodeText } from '../level/decode-text.ts';
import type { Shelf, ShelvedLevel } from '../level/shelf.ts';
import { findCampaign, findLevels, isFolder, readLimited } from './files.ts';
import { FileError } from './input-error.ts';

/** A shelf, and the folder that its paths start from. */
export interface FoundShelf {
  readonly shelf: Shelf;
  readonly folder: string;
}

/** One level file, or a folder of them as a campaign. */
export function readShelf(path: string): FoundShelf {
  if (!isFolder(path)) {
    const folder = dirname(path);
    const campaign = [shelve(folder, basename(path))];
    return { folder, shelf: { title: 'Brickyard', campaign, extras: [], opensAtOnce: true } };
  }
  const campaign = findCampaign(path).map((level) => shelve(path, level));
  return { folder: path, shelf: { title: basename(resolve(path)), campaign, extras: [] } };
}

/** Brickyard's own levels: the campaign, and beside it those that stand alone. */
export function readOwnShelf(folder: string): FoundShelf {
  const levels = findLevels(folder).map((level) => shelve(folder, level));
  const isInCampaign = (level: ShelvedLevel): boolean => level.path.startsWith('campaign/');
  const extras = levels.filter((level) => !isInCampaign(level));
  return { folder, shelf: { title: 'Brickyard', campaign: levels.filter(isInCampaign), extras } };
}

function shelve(folder: string, path: string): ShelvedLevel {
  try {
    return { path, text: decodeText(readLimited(join(folder, path))) };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    // The page may be on another machine, which need not learn where the folder is.
    return { path, text: '', failure: error.reason };
  }
}
