const KEY = 'brickyard/editing';

/** The slot of the draft that this tab had open before a reload. */
export function draftOfThisTab(): string | undefined {
  try {
    return sessionStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

export function setDraftOfThisTab(slot: string): void {
  try {
    sessionStorage.setItem(KEY, slot);
  } catch {
    // A reload then opens the latest draft, which is most likely this one.
  }
}
