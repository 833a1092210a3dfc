// Compiled by matchers.test.ts, and never run.
import { test as nodeTest } from 'node:test';
import { expectScene, matchers, scene, testCollision } from 'brickyard/testing';
import { expect, test } from 'vitest';

expect.extend(matchers);
testCollision(test, 'swept');
testCollision(nodeTest, 'swept');

expect(scene('o')).not.toBeHeading('down', { ball: 0 });
// @ts-expect-error There is no such heading.
expect(scene('o')).toBeHeading('south');
// @ts-expect-error There is no such guarantee.
expectScene(scene('o')).toHaveKeptTheRules(['overlap']);
