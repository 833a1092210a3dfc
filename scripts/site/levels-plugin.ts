import { watchFiles } from '../../src/node/watch-files.ts';
import { levelsAt } from '../../src/node/files.ts';
import type { Plugin } from 'vite';
import { LIST_FILE } from '../../src/level/level-list.ts';
import { readOwnLevelList } from '../../src/node/read-level-list.ts';
import { reportLevel } from '../../src/node/report.ts';
import { LevelServer } from '../../src/node/level-server.ts';

/** Gives the site its levels: live while developing, and checked and fixed in a build. */
export function levelsPlugin(folder: string): Plugin {
  return {
    name: 'brickyard-site-levels',
    configureServer(server) {
      const levels = new LevelServer(() => readOwnLevelList(folder), true);
      watchFiles(
        () => levelsAt(folder),
        () => levels.refresh(),
      );
      server.middlewares.use(levels.handle);
    },
    generateBundle() {
      const { levelList } = readOwnLevelList(folder);
      const faulty = [...levelList.campaign, ...levelList.extras].filter((level) => !reportLevel(folder, level));
      if (faulty.length > 0) this.error(`${faulty.length} of the levels have errors`);
      this.emitFile({ type: 'asset', fileName: LIST_FILE, source: JSON.stringify(levelList) });
    },
  };
}
