import type { Plugin } from 'vite';
import { SHELF_FILE } from '../../src/level/shelf.ts';
import { readOwnShelf } from '../../src/node/read-shelf.ts';
import { reportLevel } from '../../src/node/report.ts';
import { ShelfServer } from '../../src/node/serve-shelf.ts';
import { watchLevels } from '../../src/node/watch-levels.ts';

/** Gives the site its levels: live while developing, and checked and fixed in a build. */
export function levelsPlugin(folder: string): Plugin {
  return {
    name: 'brickyard-site-levels',
    configureServer(server) {
      const shelf = new ShelfServer(() => readOwnShelf(folder), true);
      watchLevels(folder, () => shelf.refresh());
      server.middlewares.use(shelf.handle);
    },
    generateBundle() {
      const { shelf } = readOwnShelf(folder);
      const faulty = [...shelf.campaign, ...shelf.extras].filter((level) => !reportLevel(folder, level));
      if (faulty.length > 0) this.error(`${faulty.length} of the levels have errors`);
      this.emitFile({ type: 'asset', fileName: SHELF_FILE, source: JSON.stringify(shelf) });
    },
  };
}
