import { expect, test } from 'vitest';
import { BOX_TOUR, caseNamed, linkToBoxes, readBoxFragment } from '../../src/lab/boxes/address.ts';
import { BoxLab, narrateBoxes } from '../../src/lab/boxes/box-lab.ts';
import { boxCases } from '../../src/testing/boxes/cases.ts';

test('every box case has a link of its own, and a wrong link says so', () => {
  const last = boxCases().at(-1);
  expect(new Set(boxCases().map(linkToBoxes)).size).toBe(boxCases().length);
  expect(readBoxFragment(linkToBoxes(last))).toEqual({ subject: last });
  expect(readBoxFragment('#box').problem).toBeUndefined();
  expect(readBoxFragment('#box=nothing').problem).toContain('There is no case "nothing"');
});

test.each(Object.entries(BOX_TOUR))('%s plays up to where x then y fails and moveBodies does not', (_title, name) => {
  const lab = new BoxLab(caseNamed(name));
  lab.open(lab.subject);
  lab.advance(60);
  expect(lab.subject.name).toContain(name);
  expect(lab.recordings.map(({ verdict }) => verdict.ok)).toEqual([false, true]);
  expect(lab.step).toBe(lab.recordings[0].verdict.step);
  expect(narrateBoxes(lab.recordings[1], lab.steps)).toMatch(/^At \(.*\), (stopped at its|with no contact)/);
});
