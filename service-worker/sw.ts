// A new version takes over at once, but the old files stay cached for as long as a tab may need them.
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

const { registration, clients } = self;
const precache = new PrecacheController();
precache.addToCacheList(self.__WB_MANIFEST);

// Course sites add their own parameters to links.
registerRoute(new PrecacheRoute(precache, { ignoreURLParametersMatching: [/./] }));
registerRoute(
  ({ url }) => url.href.startsWith(`${registration.scope}assets/`),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request),
);

/** Each tab sends the address of its script as it starts. */
async function dropOldFiles(event: ExtendableMessageEvent): Promise<void> {
  const tabs = await clients.matchAll({ includeUncontrolled: true });
  const isAlone = tabs.filter(({ url }) => url.startsWith(registration.scope)).length === 1;
  const isCurrent = precache.getCacheKeyForURL(String(event.data)) !== undefined;
  const isUpdating = Boolean(registration.installing ?? registration.waiting);
  if (isAlone && isCurrent && !isUpdating) await precache.activate(event);
}

self.addEventListener('install', (event) =>
  event.waitUntil(precache.install(event).then(() => self.skipWaiting())),
);
self.addEventListener('activate', (event) => event.waitUntil(clients.claim()));
self.addEventListener('message', (event) => event.waitUntil(dropOldFiles(event)));
