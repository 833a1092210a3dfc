// The build puts in front of this: `VERSION`, the `CORE` files that the game starts with, and those for `LATER`.
const PREFIX = `brickyard ${self.registration.scope} `;
const CACHE = PREFIX + VERSION;

// There is no skipWaiting: a new version takes over only when no tab is using the old one.
self.addEventListener('install', (event) => {
  const requests = CORE.map((file) => new Request(file, { cache: 'no-cache' }));
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(requests)));
});

self.addEventListener('activate', (event) => {
  const isStale = (name) => name.startsWith(PREFIX) && name !== CACHE;
  const sweep = caches.keys().then((names) => Promise.all(names.filter(isStale).map((name) => caches.delete(name))));
  event.waitUntil(sweep.then(() => self.clients.claim()));
});

self.addEventListener('fetch', (event) => {
  const { scope } = self.registration;
  if (event.request.method !== 'GET' || !event.request.url.startsWith(scope)) return;
  const file = event.request.url.slice(scope.length).replace(/[?#].*/, '') || 'index.html';
  // Other sites may live below this one's folder, and are none of its business.
  if (CORE.includes(file) || LATER.includes(file)) event.respondWith(answer(file, event.request));
});

/** From the cache. What loads on demand, such as the editor and the music, goes into it on first use. */
async function answer(file, request) {
  const cache = await caches.open(CACHE);
  const kept = await cache.match(file, { ignoreVary: true });
  // A browser refuses a page from a response that was redirected, as some hosts do with index.html.
  if (kept) return kept.redirected ? new Response(kept.body, kept) : kept;
  const response = await fetch(request);
  if (response.status === 200) cache.put(file, response.clone()).catch(() => undefined);
  return response;
}
