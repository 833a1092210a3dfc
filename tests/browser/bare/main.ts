// Puts the package's public entries within reach of `page.evaluate`.
import * as core from 'brickyard';
import * as web from 'brickyard/web';

window.brickyard = { ...core, ...web };
