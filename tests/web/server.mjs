import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const usualTypes = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".png": "image/png",
};

/** Serves dist/ under /some/path/ on loopback. `site.pages` adds files, and `site.edit` changes them. */
export async function serve({
  pages = {},
  headers = {},
  refuses,
  admits = () => true,
  types = {},
  edit = (_file, body) => body,
} = {}) {
  const site = { pages, edit, refuses, requests: [] };
  const server = createServer((request, response) => {
    const file = decodeURIComponent(new URL(request.url, "http://127.0.0.1").pathname)
      .replace("/some/path/", "")
      .replace(/\/$/, "/index.html");
    site.requests.push(file);
    if (!admits(request)) return response.writeHead(401).end();
    const isServed = existsSync(`dist/${file}`) && !site.refuses?.test(file);
    const body = site.pages[file] ?? (isServed ? readFileSync(`dist/${file}`) : undefined);
    response.writeHead(body === undefined ? 404 : 200, {
      "content-type": types[extname(file)] ?? usualTypes[extname(file)] ?? "text/plain",
      ...headers,
    });
    response.end(body && site.edit(file, body));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  site.url = `http://127.0.0.1:${server.address().port}/some/path/`;
  site.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}
