import type { Perk } from './perk.ts';
import { boulder } from './perks/boulder.ts';
import { glue } from './perks/glue.ts';
import { needle } from './perks/needle.ts';
import { plank } from './perks/plank.ts';

const ALL: readonly Perk[] = [boulder, glue, needle, plank];

/** Those that can be offered. */
export const PERKS = ALL.filter(({ fuses }) => !fuses);
export const FUSIONS = ALL.filter(({ fuses }) => fuses);
