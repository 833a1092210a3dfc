import { look, near, openToolkit } from './support.ts';

export const [RED, GREEN, BLUE, WHITE, BLACK] = ['#ff0000', '#00ff00', '#0000ff', '#ffffff', '#000000'];
const NAMES = { R: RED, G: GREEN, B: BLUE, W: WHITE, '.': BLACK };

/** Opens the bare page with the public names as globals, and `framesPass(count)` to wait by. */
export async function openBare(page) {
  await openToolkit(page);
  await page.evaluate(() => {
    Object.assign(window, window.brickyard);
    window.framesPass = async (count = 2) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
    };
    /** Keeps the arguments of each call to a method. */
    window.spyOnCalls = (owner, name) => {
      const [calls, method] = [[], owner[name]];
      owner[name] = function (...given) {
        calls.push(given);
        return method.apply(this, given);
      };
      return calls;
    };
  });
}

/** A letter for the colour at each point of the page: R, G, B, W, a dot for black, or a question mark. */
export async function colorsAt(page, ...points) {
  await page.evaluate(() => framesPass());
  const picture = await look(page);
  return points
    .map((point) => Object.keys(NAMES).find((name) => near(NAMES[name])(picture.at(...point))) ?? '?')
    .join('');
}
