/** The keys that type a letter or a sign, and so differ between layouts. Digits are printed on their keys in all. */
const PRINTED = /^(Key|Bracket|Intl|Semicolon|Quote|Backquote|Backslash|Comma|Period|Slash|Minus|Equal)/;

type WithLayout = { keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> } };

/** What is printed on each key, by its code. Chromium says so at once; other browsers, as each key is pressed. */
export function watchKeyLabels(scope: HTMLElement): ReadonlyMap<string, string> {
  const labels = new Map<string, string>();
  function learn(typed: string, code: string): void {
    const capital = typed.toUpperCase();
    if (PRINTED.test(code) && typed.length === 1) labels.set(code, capital.length === 1 ? capital : typed);
  }
  (navigator as WithLayout).keyboard?.getLayoutMap().then(
    (layout) => layout.forEach(learn),
    // A frame is not allowed it.
    () => undefined,
  );
  const onKey = ({ key, code, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent): unknown =>
    shiftKey || altKey || ctrlKey || metaKey || learn(key, code);
  scope.addEventListener('keydown', onKey, { capture: true });
  return labels;
}
