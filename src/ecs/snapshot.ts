import { hashBytes } from '../math/hash.ts';
import { ByteReader, ByteWriter } from './bytes.ts';
import { readState, type WorldState, writeState } from './state.ts';
import type { World } from '../breakout/world/world.ts';

const MAGIC = 'BKYS';
const VERSION = 1;
const CHECKSUM_LENGTH = 16;

/** Equal states give equal hashes, on every engine. */
export function hashWorld(world: World): string {
  const writer = new ByteWriter();
  encodeState(writer, readState(world));
  return hashBytes(writer.toBytes());
}

/** A world's whole state as bytes. `origin` says what the world was made from; a restore must name the same. */
export function snapshotWorld(world: World, origin = ''): Uint8Array {
  const body = new ByteWriter();
  body.raw(new TextEncoder().encode(MAGIC));
  body.count(VERSION);
  body.text(describeOrigin(world, origin));
  encodeState(body, readState(world));
  body.raw(new TextEncoder().encode(hashBytes(body.toBytes())));
  return body.toBytes();
}

/** Puts a world back as it was at a snapshot. Throws on bytes that do not fit, and then changes nothing. */
export function restoreWorld(world: World, bytes: Uint8Array, origin = ''): void {
  const decoder = new TextDecoder();
  if (!ArrayBuffer.isView(bytes) || decoder.decode(bytes.subarray(0, MAGIC.length)) !== MAGIC) {
    throw new Error('These bytes are not a Brickyard snapshot');
  }
  const body = bytes.subarray(0, -CHECKSUM_LENGTH);
  if (hashBytes(body) !== decoder.decode(bytes.subarray(body.length))) {
    throw new Error('The snapshot is damaged: its checksum is wrong');
  }
  const reader = new ByteReader(body.subarray(MAGIC.length));
  const version = reader.count();
  if (version !== VERSION) throw new Error(`The snapshot has version ${version}; this Brickyard reads ${VERSION}`);
  if (reader.text() !== describeOrigin(world, origin)) {
    throw new Error('The snapshot was taken of another level, or with other options');
  }
  writeState(world, decodeState(reader));
}

function describeOrigin({ grid, hz, styles }: World, origin: string): string {
  return [grid.columns, grid.rows, grid.cellWidth, grid.cellHeight, hz, styles.length, origin].join();
}

// Stores and fields go by name, so a snapshot still opens after a program has gained some.
function encodeState(writer: ByteWriter, state: WorldState): void {
  writer.column(state.clock);
  writer.count(state.lastId);
  writer.column(state.freeIds);
  writer.list(state.stores, ({ name, entities, fields }) => {
    writer.text(name);
    writer.column(entities);
    writer.list(fields, ([field, values]) => {
      writer.text(field);
      writer.column(values);
    });
  });
  writer.list(state.resources, ({ name, values }) => {
    writer.text(name);
    writer.list(values, ([key, value]) => {
      writer.text(key);
      writer.column(Float64Array.of(value));
    });
  });
}

function decodeState(reader: ByteReader): WorldState {
  return {
    clock: Float64Array.from(reader.column()),
    lastId: reader.count(),
    freeIds: Int32Array.from(reader.column()),
    stores: reader.list(() => ({
      name: reader.text(),
      entities: Int32Array.from(reader.column()),
      fields: reader.list(() => [reader.text(), reader.column()] as const),
    })),
    resources: reader.list(() => ({
      name: reader.text(),
      values: reader.list(() => [reader.text(), reader.column()[0]] as const),
    })),
  };
}
