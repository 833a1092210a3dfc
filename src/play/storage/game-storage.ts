import type { SaveFormat } from '../../app/save-slots.ts';

type Store = NonNullable<SaveFormat<unknown>['storage']>;

/** Hides an entry of the shared part from one game. */
const REMOVED = '';

/**
 * One game's own part of the storage that all pages of a host share. Version 0.1 kept its entries outside any part,
 * and nothing says whose they are. So every game reads those until it has its own, and none changes them.
 */
export function gameStorage(id: string, open: () => Store = () => localStorage): Store {
  const prefix = `@${encodeURIComponent(id)}/`;
  return {
    get length() {
      return open().length;
    },
    key(index) {
      const stored = open().key(index) ?? '';
      const key = stored.startsWith(prefix) ? stored.slice(prefix.length) : stored;
      return open().getItem(prefix + key) === REMOVED ? null : key;
    },
    getItem(key) {
      const own = open().getItem(prefix + key);
      return own === REMOVED ? null : (own ?? open().getItem(key));
    },
    setItem: (key, value) => open().setItem(prefix + key, value),
    removeItem(key) {
      if (open().getItem(key) === null) open().removeItem(prefix + key);
      else open().setItem(prefix + key, REMOVED);
    },
  };
}
