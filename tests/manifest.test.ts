import semver from 'semver';
import { expect, test } from 'vitest';
import { readProjectFile } from './support.ts';

const { engines } = JSON.parse(readProjectFile('package.json'));
const { packages } = JSON.parse(readProjectFile('package-lock.json'));

test('every dependency runs on each version of Node that `engines` allows', () => {
  const demands = Object.entries(packages).filter(([, locked]) => locked.engines?.node);
  expect(demands.length).toBeGreaterThan(50);
  const unmet = demands.filter(([, locked]) => !semver.subset(engines.node, locked.engines.node));
  expect(unmet.map(([path, locked]) => `${path} needs ${locked.engines.node}`)).toEqual([]);
});
