import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { deflateRawSync } from "node:zlib";

/**
 * Raw deflate, by Zopfli where that is installed, which packs the core a twentieth tighter than zlib.
 * It takes seconds, so the last result under each `name` is kept.
 */
export function deflated(name: string, bytes: Uint8Array): Buffer {
  const source = `build/packed/${name}`;
  const [result, stamp] = [`${source}.deflate`, `${source}.sha256`];
  const digest = createHash("sha256").update(bytes).digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return readFileSync(result);
  mkdirSync("build/packed", { recursive: true });
  writeFileSync(source, bytes);
  const { status, stdout } = spawnSync("zopfli", ["--deflate", "--i10", "-c", source]);
  if (status !== 0) return deflateRawSync(bytes, { level: 9, memLevel: 7 });
  writeFileSync(result, stdout);
  writeFileSync(stamp, digest);
  return stdout;
}
