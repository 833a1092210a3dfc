import type { Rolldown } from 'vite';

/**
 * Puts all of the library that the game starts with in one chunk. Left alone, the bundler cuts it into a dozen by
 * which pages share what, and small files compress badly.
 */
export function sharedChunk(gameEntry: string): Rolldown.CodeSplittingGroup {
  let needed: Set<string> | undefined;
  return {
    name(id, context) {
      if (!needed) {
        needed = new Set([gameEntry]);
        for (const module of needed)
          for (const next of context.getModuleInfo(module)?.importedIds ?? []) needed.add(next);
      }
      return needed.has(id) && !id.includes('/src/play/') ? 'toolkit' : null;
    },
  };
}
