/** In a cascade layer, so that any rule of a game's own wins. The variables are the quick way to restyle. */
export const MENU_STYLE = /* css */ `@layer brickyard {
:where(.by-app) { --by-panel: #1c2338; --by-control: #2c3552; --by-text: #fff3dc; --by-quiet: #b4bdd8; --by-accent: #ffc24b; --by-on-accent: #241703; --by-font: system-ui, sans-serif }
.by-menus, .by-messages { color: var(--by-text); font: 500 17px/1.35 var(--by-font); color-scheme: dark }
.by-menus { position: absolute; inset: 0; z-index: 2; display: flex; overflow: auto; padding: 12px; background: #080b14b8; outline: none }
.by-menus * { box-sizing: border-box }
.by-menu { margin: auto; width: min(100%, 25em); padding: 1.4em; border-radius: 1.2em; background: var(--by-panel); box-shadow: 0 1.5em 4em #0009, inset 0 1px #ffffff14; outline: none; overflow-wrap: anywhere }
.by-menu h1 { margin: 0 0 .5em; font-size: 1.7em; font-weight: 650; line-height: 1.1; text-align: center }
.by-menu p { margin: 0 0 .8em; color: var(--by-quiet); text-align: center }
.by-items, .by-list, .by-page { display: grid; grid-template-columns: minmax(0, 1fr); gap: .5em }
.by-button { display: flex; gap: .1em .8em; flex-wrap: wrap; align-items: center; justify-content: center; min-height: 44px; padding: .5em 1em; border: 0; border-radius: .7em; background: var(--by-control); box-shadow: inset 0 -3px #0003, inset 0 1px #ffffff1a; color: var(--by-text); font: inherit; text-decoration: none; cursor: pointer; touch-action: manipulation }
.by-button:has(.by-detail) { justify-content: space-between; text-align: left }
@media (hover: hover) { .by-button:hover { filter: brightness(1.15) } }
.by-button:active { translate: 0 1px }
.by-button[data-primary] { background: var(--by-accent); color: var(--by-on-accent); font-weight: 650 }
.by-detail { font-size: .85em; opacity: .85 }
.by-button:focus-visible, .by-setting:has(:focus-visible), [data-gamepad] :is(.by-button:focus, .by-setting:focus-within) { outline: 3px solid var(--by-text); outline-offset: 2px }
.by-setting { display: flex; gap: .3em .7em; align-items: center; min-height: 44px; padding: 0 .4em; border-radius: .5em }
.by-setting .by-label { flex: 1 0 auto }
.by-setting input { margin: 0; outline: none; accent-color: var(--by-accent); cursor: pointer }
.by-setting [type=range] { flex: 0 1 9em; min-width: 4em; height: 32px }
.by-readout { flex: 0 0 2.8em; text-align: right; color: var(--by-quiet) }
.by-setting [type=checkbox] { appearance: none; flex: none; width: 3em; height: 1.7em; font: inherit; border-radius: 1em; background: radial-gradient(circle, var(--by-quiet) .55em, #0000 .6em) left / 1.7em no-repeat var(--by-control) }
.by-setting [type=checkbox]:checked { background: radial-gradient(circle, var(--by-on-accent) .55em, #0000 .6em) right / 1.7em no-repeat var(--by-accent) }
.by-setting:has(.by-choice) { flex-wrap: wrap }
.by-choice { display: flex; flex: 1 1 auto; border-radius: .7em; background: var(--by-control) }
.by-choice label { position: relative; flex: 1 1 auto }
.by-choice input { position: absolute; inset: 0; width: 100%; height: 100%; opacity: 0 }
.by-choice span { display: block; padding: .55em .6em; border-radius: .7em; font-size: .92em; text-align: center; white-space: nowrap }
.by-choice :checked + span { background: var(--by-accent); color: var(--by-on-accent) }
.by-pager { display: flex; gap: .5em; align-items: center; justify-content: space-between; text-align: center }
.by-pager .by-button { flex: none; width: 48px; padding: 0; font-size: 1.4em }
.by-back { background: none; box-shadow: none; color: var(--by-quiet) }
.by-overlay > .by-messages { position: absolute; z-index: 3; inset: auto 12px 16px; display: grid; gap: 6px; justify-items: center; pointer-events: none }
.by-messages p { margin: 0; max-width: 34em; padding: .6em 1.1em; border-radius: .8em; background: var(--by-text); color: var(--by-panel); box-shadow: 0 .4em 1.5em #0008; overflow-wrap: anywhere }
}`;
