import { COLLISION_NAMES } from '../../breakout/level/names.ts';
import { boxCases } from '../../testing/boxes/cases.ts';
import { runBoxCase } from '../../testing/boxes/check-mover.ts';
import { casesWith } from '../../testing/suite/cases.ts';
import { runCase } from '../../testing/suite/check-collision.ts';
import { MOVERS } from '../boxes/box-lab.ts';

// For each case, the systems that fail it. On the page's own thread this would hold up the pictures.
addEventListener('message', ({ data: kind }) =>
  postMessage(
    kind === 'boxes'
      ? boxCases().map((it) => MOVERS.flatMap(({ name, run }) => (runBoxCase(it, run) ? name : [])))
      : casesWith([]).map((it) => COLLISION_NAMES.filter((system) => runCase(it, system))),
  ),
);
