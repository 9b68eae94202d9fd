// For the site, which fetches this only when the whole core is wanted.
export { wholeApi } from "../../wasm/api/whole.js";
export { default as create } from "../../wasm/generated/whole-loader.cjs";
