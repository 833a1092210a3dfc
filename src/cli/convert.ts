import type { Command } from 'commander';

export function addConvert(program: Command): void {
  program.command('convert').description('turn Tiled maps and LBreakout sets into levels');
}
