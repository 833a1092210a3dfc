const LONG_RUN = 256;

/** The JSON reader spends forty bytes on each blank of a run and none on a comment, so long runs become comments. */
export function muffleBlanks(text: string): string {
  const parts: string[] = [];
  let copied = 0;
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = endOfToken(text, start);
    if (end - start < LONG_RUN || !isBlank(text[start])) continue;
    parts.push(text.slice(copied, start), '/*', text.slice(start + 4, end), '*/');
    copied = end;
  }
  return parts.join('') + text.slice(copied);
}

/** Steps over a text, a comment or a run of blanks; or else over one character. */
function endOfToken(text: string, start: number): number {
  const first = text[start];
  let at = start + 1;
  if (isBlank(first)) {
    while (isBlank(text[at])) at++;
  } else if (first === '"') {
    while (!isLineEnd(text[at]) && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
    at++;
  } else if (first === '/' && text[at] === '/') {
    while (!isLineEnd(text[at])) at++;
  } else if (first === '/' && text[at] === '*') {
    const close = text.indexOf('*/', at + 1);
    at = close < 0 ? text.length : close + 2;
  }
  return at;
}

function isBlank(character: string | undefined): boolean {
  return character === ' ' || character === '\t';
}

function isLineEnd(character: string | undefined): boolean {
  return character === undefined || character === '\n' || character === '\r';
}
