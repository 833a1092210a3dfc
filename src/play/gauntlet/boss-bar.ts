import { element } from '../../app/dom.ts';
import type { Gauntlet } from '../../gauntlet/index.ts';

/** The boss's health, across the top of the field. */
export class BossBar {
  readonly root = element('div.boss.meter', { role: 'meter', 'aria-label': 'The boss’s health', hidden: true });

  refresh({ boss }: Gauntlet): void {
    const { root } = this;
    if (root.hidden !== !boss) root.hidden = !boss;
    if (!boss || root.ariaValueNow === String(boss.left)) return;
    root.ariaValueMax = String(boss.most);
    root.ariaValueNow = String(boss.left);
    root.style.setProperty('--share', String(boss.left / boss.most));
  }
}
