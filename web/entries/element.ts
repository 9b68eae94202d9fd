// The script that a host page loads. On a server, which has no document, it does nothing.
import "../supplies/element.js";
import { workerName } from "../base/supply.js";

if (globalThis.document) import("./whole-element.js");
else if ((globalThis as { name?: string }).name === workerName) import("./worker.js");
