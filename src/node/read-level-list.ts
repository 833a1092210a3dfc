import { basename, dirname, join, resolve } from 'node:path';
import { decodeText } from '../level/decode-text.ts';
import type { LevelList, ListedLevel } from '../level/level-list.ts';
import { findCampaign, findLevels, isFolder, readLimited } from './files.ts';
import { FileError } from './input-error.ts';

/** A level list, and the folder that its paths start from. */
export interface FoundLevelList {
  readonly levelList: LevelList;
  readonly folder: string;
}

/** One level file, or a folder of them as a campaign. */
export function readLevelList(path: string): FoundLevelList {
  if (!isFolder(path)) {
    const folder = dirname(path);
    const campaign = [listLevel(folder, basename(path))];
    return { folder, levelList: { title: 'Brickyard', campaign, extras: [], opensAtOnce: true } };
  }
  const campaign = findCampaign(path).map((level) => listLevel(path, level));
  return { folder: path, levelList: { title: basename(resolve(path)), campaign, extras: [] } };
}

/** Brickyard's own levels: the campaign, and beside it those that stand alone. */
export function readOwnLevelList(folder: string): FoundLevelList {
  const levels = findLevels(folder).map((level) => listLevel(folder, level));
  const isInCampaign = (level: ListedLevel): boolean => level.path.startsWith('campaign/');
  const extras = levels.filter((level) => !isInCampaign(level));
  return { folder, levelList: { title: 'Brickyard', campaign: levels.filter(isInCampaign), extras } };
}

function listLevel(folder: string, path: string): ListedLevel {
  try {
    return { path, text: decodeText(readLimited(join(folder, path))) };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    // The page may be on another machine, which need not learn where the folder is.
    return { path, text: '', failure: error.reason };
  }
}
