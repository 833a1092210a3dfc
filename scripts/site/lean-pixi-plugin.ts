import { basename } from 'node:path';
import type { Plugin } from 'vite';

/**
 * Parts of PixiJS that its renderer always registers, and so no bundler can drop, but that do nothing for meshes with
 * shaders of their own, which are all that the site draws.
 * The browser tests run on the built site, and fail if one of these turns out to be needed.
 */
const UNUSED_CLASSES = [
  'AlphaMaskPipe',
  'StencilMaskPipe',
  'ColorMaskPipe',
  'BatcherPipe',
  'BlendModePipe',
  'SpritePipe',
  'CustomRenderPipe',
  'GlBatchAdaptor',
  'GlGraphicsAdaptor',
  'ExtractSystem',
  'GenerateTextureSystem',
  'HelloSystem',
  'TextureGCSystem',
  'RenderableGCSystem',
  'GlBackBufferSystem',
  'GpuProgram',
];
const UNUSED_OBJECTS = ['glUploadVideoResource', 'glUploadCompressedTextureResource'];
const UNUSED_SET_UP = /pixi\.js\/lib\/(rendering\/init|spritesheet\/init|environment-\w+\/\w+All)\.mjs$/;

/** Keeps the site's first load small by leaving the unused parts of PixiJS empty. Users' own builds keep them. */
export function leanPixiPlugin(): Plugin {
  return {
    name: 'brickyard-site-lean-pixi',
    apply: 'build',
    transform: {
      filter: { id: /pixi\.js\/lib\/.*\.mjs$/ },
      handler(code, id) {
        const name = basename(id, '.mjs');
        if (UNUSED_SET_UP.test(id)) return 'export {};';
        if (UNUSED_OBJECTS.includes(name)) return `export const ${name} = {};`;
        if (!UNUSED_CLASSES.includes(name)) return undefined;
        // The renderer finds each by its `extension`, and may call its methods, which now do nothing.
        const extension = /\.extension = (\{.*?\n\});/s.exec(code)?.[1];
        const types = /^import \{[^}]*\bExtensionType\b.*/m.exec(code)?.[0] ?? '';
        const methods = [...code.matchAll(/^ {2}(?!constructor)(\w+)\(.*\) \{$/gm)].map(
          ([, method]) => `${method}() {}`,
        );
        return `${types}\nexport class ${name} { static extension = ${extension}; ${methods.join(' ')} }`;
      },
    },
  };
}
