// Keeps the whole site for use offline. The build puts BUILD, its version and its files, in front of this.

// Other copies of the site may share the origin, under other paths.
const PREFIX = `eigenchase ${self.registration.scope} `;
const CACHE = PREFIX + BUILD.version;

/** A page that was opened before a new release still asks for the files of its own. */
const KEPT_RELEASES = 3;

self.addEventListener('install', (event) => {
  const install = async () => {
    const cache = await caches.open(CACHE);
    await cache.addAll(BUILD.files.map((file) => new Request(file, { cache: 'no-cache' })));
    await self.skipWaiting();
  };
  event.waitUntil(install());
});

self.addEventListener('activate', (event) => {
  const dropOld = async () => {
    // Caches are listed from the oldest to the newest.
    const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
    await Promise.all(older.slice(0, 1 - KEPT_RELEASES).map((name) => caches.delete(name)));
    await self.clients.claim();
  };
  event.waitUntil(dropOld());
});

const kept = async (request) =>
  (await caches.match(request, { cacheName: CACHE, ignoreVary: true })) ?? caches.match(request, { ignoreVary: true });

self.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  // The page comes from the network while there is one, so that a new release shows at once.
  if (request.mode === 'navigate') event.respondWith(fetch(request).catch(() => kept('index.html')));
  else event.respondWith(kept(request).then((response) => response ?? fetch(request)));
});
