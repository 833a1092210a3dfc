// Puts the package's public entries within reach of `page.evaluate`.
import * as core from 'brickyard';
import * as web from 'brickyard/web';
import { ColorMatrixFilter } from 'pixi.js';

window.brickyard = { ...core, ...web, ColorMatrixFilter };
