import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { test } from '../support.ts';
import { needProgram } from './programs.ts';

/** The shell lacks these two, which Safari has. UTF-8 is all that the pins need of them. */
function addTextCoders() {
  globalThis.TextEncoder = class {
    encode = (text) => Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));
  };
  globalThis.TextDecoder = class {
    decode = (bytes = []) =>
      decodeURIComponent(escape(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')));
  };
}

/** The value of an expression in JavaScriptCore's own shell, as text. */
export function evaluateInJsc(expression) {
  const jsc = needProgram('jsc', 'libjavascriptcoregtk-4.0-bin');
  const file = test.info().outputPath('script.js');
  writeFileSync(file, `(${String(addTextCoders)})();\nprint(${expression});`);
  return execFileSync(jsc, [file], { encoding: 'utf8' });
}
