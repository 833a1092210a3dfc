export { type Career, careerAfter, NEW_CAREER, nearestUnlock, type Unlock, unlockedBy, unlockOf } from './career.ts';
export { dailySeed, dayOf } from './daily.ts';
export { readGauntlet, writeGauntlet } from './encoding.ts';
export { Gauntlet, type GauntletStatus } from './gauntlet.ts';
export type { Perk } from './perk.ts';
export { FUSIONS, PERKS } from './perk-list.ts';
export { type Offer, STAGES } from './stage.ts';
export type { StageRun } from './stage-run.ts';
