import { brickyard } from 'brickyard/vite';
import { defineConfig } from 'vite';

// Relative addresses let the built site work under any sub-path.
export default defineConfig({ base: './', plugins: [brickyard()] });
