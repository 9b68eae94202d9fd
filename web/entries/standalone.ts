// The script of the single file.
// Only now, while it runs, can a script find itself for its worker.
import "../base/own-script.js";

if (globalThis.document) import("./site.js");
else import("../records/logger/worker.js");
