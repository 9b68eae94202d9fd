// Serves one release whole from its own cache. The build supplies these.
declare const RELEASE: string;
/** Without any of these the page would not run. */
declare const NEEDED: string[];
/** Each core is needed too: as its file, or as a script where a server refuses that. */
declare const CORES: { file: string; integrity: string; script: string }[];
/** A server may refuse these, as IIS does the manifest. */
declare const OPTIONAL: string[];

const worker = self as unknown as ServiceWorkerGlobalScope;
// Several copies may share an origin, each under its own path.
const prefix = `wetbulb ${worker.registration.scope} `;
const cacheName = prefix + RELEASE;

/** Fails unless the file is of this release, so that a half-finished upload is never installed. */
async function download(file: string): Promise<[string, Response]> {
  const response = await fetch(`${file}?${RELEASE}`, {
    cache: "reload",
    integrity: CORES.find((core) => core.file === file)?.integrity,
  });
  const body = await response.blob();
  if (!response.ok || (/\.(html|js|css)$/.test(file) && !(await body.text()).includes(RELEASE)))
    throw new Error(`${file} is missing or from another release`);
  // A fresh response: one that was redirected may not answer a navigation, and a cache refuses "Vary: *".
  const headers = new Headers(response.headers);
  for (const name of ["content-encoding", "content-length", "vary"]) headers.delete(name);
  return [file, new Response(body, { headers })];
}

async function heldFiles(): Promise<Set<string>> {
  const requests = (await caches.has(cacheName)) ? await (await caches.open(cacheName)).keys() : [];
  return new Set(requests.map(({ url }) => url.slice(worker.registration.scope.length)));
}

const missingCores = (held: Set<string>): typeof CORES =>
  CORES.filter(({ file, script }) => !held.has(file) && !held.has(script));

/** All of them or none. */
async function store(downloads: Promise<[string, Response]>[]): Promise<void> {
  const responses = await Promise.all(downloads);
  const cache = await caches.open(cacheName);
  await Promise.all(responses.map(([file, response]) => cache.put(file, response)));
}

/** Fetches what the cache lacks: all at installation, and again if the browser has emptied it. */
async function fill(): Promise<void> {
  const held = await heldFiles();
  const missing = (files: string[]): string[] => files.filter((file) => !held.has(file));
  const downloads = missing(NEEDED).map(download);
  for (const { file, script } of missingCores(held))
    downloads.push(download(file).catch(() => download(script)));
  await store(downloads);
  await Promise.allSettled(missing(OPTIONAL).map((file) => store([download(file)])));
}

async function isWhole(): Promise<boolean> {
  const held = await heldFiles();
  return NEEDED.every((file) => held.has(file)) && missingCores(held).length === 0;
}

/** Another tab may still run an older release, and ask for its parts. So they go only when this page is alone. */
async function dropOlder(): Promise<void> {
  const pages = await worker.clients.matchAll({ type: "window", includeUncontrolled: true });
  const { scope, installing, waiting } = worker.registration;
  // The cache of a release that is on its way is not an older one.
  if (installing || waiting || pages.filter(({ url }) => url.startsWith(scope)).length > 1) return;
  const others = (await caches.keys()).filter(
    (name) => name.startsWith(prefix) && name !== cacheName,
  );
  await Promise.all(others.map((name) => caches.delete(name)));
}

/** A file names its release after "?", or has the hash of its content in its name. */
async function respondFromOlder(
  request: Request,
  file: string,
  release?: string,
): Promise<Response> {
  const cached = await caches.match(file, release ? { cacheName: prefix + release } : {});
  return cached ?? fetch(request);
}

/** The page itself comes from the cache only if all that it will ask for is there too. */
async function respond(request: Request, file: string): Promise<Response> {
  const cached =
    file !== "index.html" || (await isWhole())
      ? await caches.match(file, { cacheName })
      : undefined;
  return cached ?? fetch(request);
}

async function repair(port: MessagePort | undefined): Promise<void> {
  await fill().catch(() => {});
  port?.postMessage(await isWhole());
}

worker.addEventListener("install", (event) => event.waitUntil(fill()));
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener("message", (event) => {
  if (event.data === "activate") worker.skipWaiting();
  if (event.data === "repair") event.waitUntil(repair(event.ports[0]));
  // Only a page of this very release can vouch that it needs no other.
  if (event.data === `tidy ${RELEASE}`) event.waitUntil(dropOlder());
});
worker.addEventListener("fetch", (event) => {
  const { url, method } = event.request;
  const { scope } = worker.registration;
  const file = url.slice(scope.length).replace(/[?#].*/, "") || "index.html";
  if (method !== "GET" || !url.startsWith(scope)) return;
  const release = url.match(/\?(release-\w+)/)?.[1];
  const own = [...NEEDED, ...OPTIONAL, ...CORES.flatMap(({ file, script }) => [file, script])];
  if (release && release !== RELEASE)
    event.respondWith(respondFromOlder(event.request, file, release));
  else if (own.includes(file)) event.respondWith(respond(event.request, file));
  else if (/^part-\w+\.js$|^\w+-\w+\.wasm$/.test(file))
    event.respondWith(respondFromOlder(event.request, file));
});

export {};
