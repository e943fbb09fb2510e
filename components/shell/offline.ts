/** Has the service worker cache the whole site. `script` is the address of this version's entry script. */
export async function keepOffline(script: string): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register('./sw.js');
    registration.active?.postMessage(script);
    const checkForUpdate = (): void => {
      // Offline, the check fails and the next one makes up for it.
      if (!document.hidden) registration.update().catch(() => {});
    };
    document.addEventListener('visibilitychange', checkForUpdate);
    addEventListener('online', checkForUpdate);
  } catch {
    // Plain HTTP, sandboxed frames and some private windows have no service workers. The site works online.
  }
}
