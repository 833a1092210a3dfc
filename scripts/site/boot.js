// Runs before a page's other scripts, and in browsers that are too old for them.
(() => {
  // Where a host serves a folder's page as /game, relative addresses miss the folder. A redirect could loop.
  if (document.currentScript.hasAttribute('data-index') && !/(\/|\/index|\.html?)$/.test(location.pathname)) {
    document.head.appendChild(document.createElement('base')).href = `${location.origin}${location.pathname}/`;
  }

  let notice;
  function explain(text) {
    if (!document.body) return addEventListener('DOMContentLoaded', () => explain(text));
    if (notice) return;
    for (const loading of document.querySelectorAll('.loading')) loading.remove();
    notice = document.body.appendChild(document.createElement('p'));
    notice.setAttribute('role', 'alert');
    notice.style.cssText =
      'position:fixed;z-index:99;top:0;right:0;bottom:0;left:0;margin:0;padding:30vh max(1.5em,50% - 16em) 0;' +
      'background:#0e1220;color:#fff3dc;font:18px/1.5 system-ui,sans-serif;text-align:center';
    notice.textContent = text;
  }

  if (location.protocol === 'file:') {
    return explain(
      'A browser runs this page only from a web server. Upload the site’s folder, or run in it: npx serve',
    );
  }
  function onError({ target, error }) {
    if (target instanceof HTMLScriptElement && target.type === 'module' && target.src.startsWith(location.origin)) {
      const advice =
        self.origin === 'null'
          ? 'In a sandboxed frame, its host must send the header Access-Control-Allow-Origin: *'
          : 'Check your connection and reload. If the site is yours, upload its whole folder.';
      explain(`Part of this page could not be loaded. ${advice}`);
    } else if (error instanceof SyntaxError && !document.querySelector('.by-app')) {
      explain('This page could not start. Reload it, or update your browser: it needs one from 2024 or later.');
    }
  }
  addEventListener('error', onError, true);
})();
