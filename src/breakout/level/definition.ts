import * as v from 'valibot';
import { DEFAULTS, LEVEL_VERSION, LIMITS } from './limits.ts';
import { BRICK_KINDS, COLLISION_NAMES, POWER_UP_NAMES } from './names.ts';

// The one definition of a level file: the parser's checks, its types and the JSON Schema all come from here.
// Each message finishes the sentence "… must be".

type NumberSchema = v.GenericSchema<number>;

function range([least, most]: readonly [number, number]): NumberSchema {
  const message = `a number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.minValue(least, message), v.maxValue(most, message));
}

function whole([least, most]: readonly [number, number]): NumberSchema {
  const message = `a whole number from ${least} to ${most}`;
  return v.pipe(v.number(message), v.integer(message), v.minValue(least, message), v.maxValue(most, message));
}

function positive(most: number): NumberSchema {
  const message = `a number above 0, and ${most} at most`;
  return v.pipe(v.number(message), v.gtValue(0, message), v.maxValue(most, message));
}

function oneOf<const Names extends readonly string[]>(names: Names): v.PicklistSchema<Names, string> {
  return v.picklist(names, `one of ${names.join(', ')}`);
}

function text(most: number): v.GenericSchema<string> {
  return v.pipe(v.string('text in quotes'), v.maxLength(most, `${most} characters or fewer`));
}

function described<Schema extends v.GenericSchema>(schema: Schema, description: string): Schema {
  // One flat pipe, since `conform` looks in it for a list's limit.
  const [first, ...actions] = ('pipe' in schema ? schema.pipe : [schema]) as [Schema, ...v.GenericPipeAction[]];
  return v.pipe(first, ...(actions as []), v.description(description)) as unknown as Schema;
}

function optional<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.OptionalSchema<Schema, undefined> {
  return v.optional(described(schema, description));
}

const coordinate = range([-1e9, 1e9]);
const speed = positive(LIMITS.speed);

const row = v.union(
  [v.string(), v.pipe(v.array(whole([0, 10])), v.maxLength(LIMITS.cells, `${LIMITS.cells} cells or fewer`))],
  'a row: text such as "#..12..#", or a list of numbers',
);

const legendEntry = v.strictObject(
  {
    hits: optional(whole([1, 9]), 'How many hits the brick takes. 1 by default; a wall has none.'),
    kind: optional(
      oneOf(BRICK_KINDS),
      'plain (the default); wall: never breaks; armoured: only a piercing ball breaks it, and the level is won without it; explosive: breaks the bricks around it; healing: regains its hits when left alone; growing: leaves new bricks around it; hidden: unseen until hit.',
    ),
    color: optional(
      v.pipe(v.string('a colour such as "#ff8800"'), v.regex(/^#([0-9a-fA-F]{3}){1,2}$/, 'a colour such as "#ff8800"')),
      'The colour, as #rrggbb or #rgb. By default it follows the hits left.',
    ),
    drops: optional(oneOf(POWER_UP_NAMES), 'The power-up that falls when the brick breaks.'),
  },
  'an object such as { "hits": 2 } or { "kind": "explosive" }',
);

const ball = v.strictObject(
  {
    x: described(coordinate, "The centre's distance from the left edge, in world units."),
    y: described(coordinate, "The centre's distance from the top edge, in world units."),
    direction: optional(
      v.strictTuple([coordinate, coordinate], 'two numbers, [x, y]'),
      `Its heading as [x, y], y down, of any length. [${DEFAULTS.direction.join(', ')}] by default.`,
    ),
    speed: optional(speed, 'World units a second. By default, rules.speed.'),
    radius: optional(range(LIMITS.radius), `In world units. ${DEFAULTS.radius} by default.`),
  },
  'an object such as { "x": 4, "y": 8 }',
);

const bat = v.strictObject({
  x: optional(coordinate, "The centre's distance from the left edge. By default, the middle of the field."),
  y: optional(
    coordinate,
    `The centre's distance from the top edge. By default ${DEFAULTS.roomAboveBat} below the lowest tile, outer columns aside. If the rows reach further, ${DEFAULTS.roomBelowBat} above their end. It stays above a floor where there is room.`,
  ),
  width: optional(
    positive(LIMITS.cells * LIMITS.cellSide[1]),
    `In world units. By default ${DEFAULTS.batWidth}, or a third of the field if that is less.`,
  ),
  speed: optional(speed, `World units a second, by the keys. ${DEFAULTS.batSpeed} by default.`),
});

const rules = v.strictObject(
  {
    collision: optional(oneOf(COLLISION_NAMES), `The collision system. ${DEFAULTS.collision} by default.`),
    lives: optional(whole(LIMITS.lives), `${DEFAULTS.lives} by default. With no bat there is one.`),
    floor: optional(coordinate, "A y at which a ball's centre is turned back. Without it the bottom is open."),
    speed: optional(
      speed,
      `The speed of a serve, in world units a second. By default the first ball's, or ${DEFAULTS.speed}.`,
    ),
    dropChance: optional(
      range([0, 1]),
      `The chance that a brick with no drops of its own lets a random power-up fall. ${DEFAULTS.dropChance} by default.`,
    ),
  },
  'an object such as { "lives": 3 }',
);

export const LEVEL_FILE = v.strictObject(
  {
    $schema: optional(v.string('text in quotes'), 'Where a text editor finds this schema.'),
    version: optional(v.literal(LEVEL_VERSION, `${LEVEL_VERSION}`), "The format's version."),
    name: optional(text(200), "The level's name, shown to the player."),
    author: optional(text(200), 'Who made it.'),
    hint: optional(text(400), 'One line that the player reads before the first serve.'),
    cell: optional(
      v.strictTuple([range(LIMITS.cellSide), range(LIMITS.cellSide)], 'two numbers, [width, height]'),
      "A tile's width and height in world units. [1, 1] by default; [2, 1] gives wide bricks.",
    ),
    tiles: described(
      v.pipe(v.array(row, 'a list of rows'), v.maxLength(LIMITS.cells, `${LIMITS.cells} rows or fewer`)),
      'Rows from the top. As text: ".", space or 0 is empty, 1 to 9 a brick of that many hits, # a wall, and any other character is looked up in the legend. As numbers: 0, 1 to 9, and 10 for a wall. Short rows end in empty cells.',
    ),
    legend: optional(
      v.record(v.pipe(v.string(), v.regex(/^[^. #0-9]$/)), legendEntry, 'an object such as { "X": { "hits": 2 } }'),
      'What the other characters in the rows stand for. Each key is one character.',
    ),
    balls: optional(
      v.pipe(v.array(ball, 'a list of balls'), v.maxLength(LIMITS.balls, `${LIMITS.balls} balls or fewer`)),
      'Balls that move from the first step. Without any, one waits on the bat for the serve.',
    ),
    bat: optional(
      v.union([bat, v.literal(false)], 'an object such as { "width": 4 }, or false for no bat'),
      'The bat. false means no bat, one life and pure physics.',
    ),
    rules: optional(rules, 'How the level is played.'),
  },
  'an object with "tiles", or a list of rows',
);

/** A level as it is written in a file. */
export type LevelFile = v.InferInput<typeof LEVEL_FILE>;
