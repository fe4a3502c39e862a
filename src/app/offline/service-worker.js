// Keeps the whole site for use offline. The build puts BUILD, its version and its files, in front of this.

// Other copies of the site may share the origin, under other paths.
const PREFIX = `eigenchase ${self.registration.scope} `;
const CACHE = PREFIX + BUILD.version;

self.addEventListener('install', (event) => {
  event.waitUntil(caches.open(CACHE).then((cache) => cache.addAll(BUILD.files)));
});

self.addEventListener('activate', (event) => {
  const dropOld = async () => {
    const names = await caches.keys();
    await Promise.all(
      names.filter((name) => name.startsWith(PREFIX) && name !== CACHE).map((name) => caches.delete(name)),
    );
    await self.clients.claim();
  };
  event.waitUntil(dropOld());
});

const kept = (request) => caches.match(request, { cacheName: CACHE, ignoreVary: true });

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  // The page comes from the network while there is one, so that a new release shows at once.
  if (request.mode === 'navigate') event.respondWith(fetch(request).catch(() => kept('index.html')));
  else event.respondWith(kept(request).then((response) => response ?? fetch(request)));
});
