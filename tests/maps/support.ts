import { LevelError } from 'brickyard';

/** Each problem that a call throws, as `line:column path message`. */
export function faultsOf(read) {
  try {
    read();
  } catch (error) {
    if (!(error instanceof LevelError)) throw error;
    return error.problems.map(({ line, column, path, message }) => `${line}:${column} ${path} ${message}`);
  }
  return [];
}
