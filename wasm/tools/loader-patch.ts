const twoPops = "var ptr=destructors.pop();var del=destructors.pop();";

/** Webpack 5.114's minifier swaps the two pops of embind's loop, so here the loop has none to swap. */
export function safeToMinify(loader: string): string {
  if (!loader.includes(twoPops))
    throw new Error(
      `Emscripten's loader no longer has "${twoPops}". Bring wasm/tools/loader-patch.ts up to date.`,
    );
  return loader.replace(twoPops, "var[del,ptr]=destructors.splice(-2);");
}
