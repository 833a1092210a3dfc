import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';

/** Runs in the page, before its own scripts. */
function collectErrors() {
  window.pageErrors = [];
  const note = (error) => window.pageErrors.push(String(error));
  window.addEventListener('error', (event) => note(event.message ?? `Cannot load ${event.target.outerHTML}`), true);
  window.addEventListener('unhandledrejection', (event) => note(event.reason));
  console.error = note;
}

/**
 * Serves a local site at a new address, with its errors gathered in `window.pageErrors`. WebDriver can neither report
 * errors nor run a script before the page's own, and WebKit prints no console while it is being driven.
 */
export async function relayWithErrors(address) {
  const url = new URL(address);
  const target = { host: url.hostname, port: url.port };
  const server = createServer((asked, answer) => {
    const onward = request({ ...target, path: asked.url, headers: asked.headers }, async (given) => {
      if (!given.headers['content-type']?.startsWith('text/html')) {
        given.pipe(answer.writeHead(given.statusCode, given.headers));
        return;
      }
      const html = (await text(given)).replace('<head>', `<head><script>(${String(collectErrors)})()</script>`);
      answer.writeHead(given.statusCode, { 'content-type': 'text/html;charset=utf-8' }).end(html);
    });
    onward.on('error', () => answer.destroy()).end();
  });
  // The development server talks to its page over a WebSocket.
  server.on('upgrade', (asked, socket) => {
    const onward = connect(target).on('error', () => socket.destroy());
    const headers = Object.entries(asked.headers).map(([name, value]) => `${name}: ${String(value)}\r\n`);
    onward.write(`GET ${asked.url} HTTP/1.1\r\n${headers.join('')}\r\n`);
    socket.on('error', () => onward.destroy());
    socket.pipe(onward).pipe(socket);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  url.port = server.address().port;
  return { url: url.href, close: () => server.close().closeAllConnections() };
}
