import { element } from './dom.ts';

/** Offers data to the user as a file to keep. */
export function downloadFile(name: string, data: Blob | string): void {
  const href = URL.createObjectURL(typeof data === 'string' ? new Blob([data]) : data);
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Asks the user for files. Gives none if they think better of it. */
export function pickFiles({ accept = '', multiple = false } = {}): Promise<File[]> {
  return new Promise((resolve) => {
    const done = (): void => resolve([...(picker.files ?? [])]);
    const picker = element('input', { type: 'file', accept, multiple, onchange: done, oncancel: done });
    picker.click();
  });
}
