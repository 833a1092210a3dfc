import { damageTile, defineMod } from 'brickyard';

export default defineMod({
  // Levels put this name before those of the bricks and power-ups below.
  name: '__NAME__',
  // Raise it when the mod's behaviour changes. A replay plays only with the version that it was made with.
  version: 1,

  bricks: {
    ice: {
      description: 'Takes its row with it',
      color: '#99ddff',
      icon: { stroke: 'M22 45h56M36 31 22 45l14 14M64 31l14 14-14 14' },
      cues: { break: { sound: 'armour', pitch: 1.5, burst: 'sparks' } },
      onBreak(world, { row }) {
        for (let column = 0; column < world.grid.columns; column++) {
          const tile = world.grid.entityAt(column, row);
          if (world.isBreakable(tile)) damageTile(world, tile, 9);
        }
      },
    },
  },

  powerUps: {
    chill: {
      description: 'Balls at half speed, and double points',
      color: '#99ddff',
      icon: { stroke: 'M50 14v72M19 32l62 36M19 68l62-36' },
      seconds: 6,
      tints: 'balls',
      modifiers: { ballSpeed: 0.5, score: 2 },
    },
  },
});
