import { COLLISION_NAMES } from '../../breakout/level/names.ts';
import { casesWith } from '../../testing/suite/cases.ts';
import { runCase } from '../../testing/suite/check-collision.ts';

// For each case, the systems that fail it. On the page's own thread this would hold up the pictures.
postMessage(casesWith([]).map((it) => COLLISION_NAMES.filter((system) => runCase(it, system))));
