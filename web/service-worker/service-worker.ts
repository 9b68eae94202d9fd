// Serves one release whole from its own cache. The build supplies these two.
declare const RELEASE: string;
declare const FILES: string[];

const worker = self as unknown as ServiceWorkerGlobalScope;
// Several copies may share an origin, each under its own path.
const prefix = `wetbulb ${worker.registration.scope} `;
const cacheName = prefix + RELEASE;

/** Fails unless the file is of this release, so that a half-finished upload is never installed. */
async function download(file: string): Promise<[string, Response]> {
  const response = await fetch(`${file}?${RELEASE}`, { cache: "reload" });
  const body = await response.blob();
  if (!response.ok || (/\.(html|js|css)$/.test(file) && !(await body.text()).includes(RELEASE))) {
    throw new Error(`${file} is missing or from another release`);
  }
  // A fresh response, since one that was redirected may not answer a navigation.
  const headers = new Headers(response.headers);
  headers.delete("content-encoding");
  return [file, new Response(body, { headers })];
}

async function install(): Promise<void> {
  const files = await Promise.all(FILES.map(download));
  const cache = await caches.open(cacheName);
  await Promise.all(files.map(([file, response]) => cache.put(file, response)));
}

async function activate(): Promise<void> {
  const older = (await caches.keys()).filter(
    (name) => name.startsWith(prefix) && name !== cacheName,
  );
  await Promise.all(older.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function respond(request: Request, file: string): Promise<Response> {
  return (await caches.match(file, { cacheName })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", (event) => event.data === "activate" && worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  const { scope } = worker.registration;
  const file = url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (method === "GET" && url.startsWith(scope) && FILES.includes(file))
    event.respondWith(respond(event.request, file));
});

export {};
