// The script of the single file, which doubles as its worker.
import "../supplies/single-file.js";

if (globalThis.document) import("./whole-page.js");
else import("./worker.js");
