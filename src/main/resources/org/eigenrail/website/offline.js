// A service worker that keeps a copy of the site for when there is no network. The export puts VERSION and FILES before this.
const PREFIX = `timetables ${self.registration.scope} `;
const PATIENCE_MILLIS = 4000;

self.addEventListener("install", (event) => {
  const fresh = FILES.map((file) => new Request(file, { cache: "no-cache" }));
  event.waitUntil(caches.open(PREFIX + VERSION).then((cache) => cache.addAll(fresh)).then(() => self.skipWaiting()));
});

self.addEventListener("activate", (event) => {
  const isOutdated = (name) => name.startsWith(PREFIX) && name !== PREFIX + VERSION;
  event.waitUntil(caches.keys()
    .then((names) => Promise.all(names.filter(isOutdated).map((name) => caches.delete(name))))
    .then(() => self.clients.claim()));
});

// The network comes first, so that a changed timetable shows at once.
self.addEventListener("fetch", (event) => {
  const online = fetch(event.request);
  const tooSlow = new Promise((resolve, reject) => setTimeout(reject, PATIENCE_MILLIS));
  event.respondWith(Promise.race([online, tooSlow])
    .catch(async () => (await caches.match(event.request, { ignoreSearch: true })) || online));
});
