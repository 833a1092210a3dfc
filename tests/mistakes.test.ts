import { Camera, createGame, createWorld, parseLevel, stepWorld, swept, topDown } from 'brickyard';
import { testCollision } from 'brickyard/testing';
import { expect, test } from 'vitest';
import { Actions } from '../src/input/actions.ts';
import { readProjectFile } from './support.ts';

const level = parseLevel({ tiles: ['111'] });
const camera = new Camera(topDown(1), { x: 0, y: 0, width: 9, height: 9 });

test.each([
  ['a misspelt option', () => createGame(level, { colision: 'swept' }), /did you mean "collision"/],
  ['a game for a world', () => stepWorld(createGame(level), [swept]), /takes a world/],
  ['a system for a list', () => stepWorld(createWorld(level), swept), /list of systems/],
  ['a path for a level', () => parseLevel('levels/first.json'), /file's name/],
  [
    'a replay for a level',
    () => parseLevel(readProjectFile('tests/fixtures/formats/swept.replay.json')),
    /^1:\d+: this is a replay[^\n]*$/,
  ],
  ['a rule outside the rules', () => parseLevel({ tiles: ['1'], lives: 5 }), /belongs inside "rules"/],
  ['a Tiled map for a level', () => parseLevel(readProjectFile('tiled/starter.tmx')), /brickyard convert/],
  ['an unknown way to follow', () => camera.follow({ x: 0, y: 0 }, 'smooth'), /simple, lazy, edge, screens/],
  ['a letter for a key code', () => new Actions({ left: ['a'] }), /left: "a" is no control/],
  ['a suite with no runner', () => testCollision(swept), /testCollision\(test, system\)/],
])('%s is explained', (_mistake, attempt, explanation) => expect(attempt).toThrow(explanation));
