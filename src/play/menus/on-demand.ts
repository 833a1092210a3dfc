// The menus under the main one. They are fetched when one is first wanted, so that the title comes sooner.
export { helpMenu } from './help-menu.ts';
export { levelMenu } from './level-menu.ts';
export { moreMenu } from './more-menu.ts';
export { settingsMenu } from './settings-menu.ts';
