// The script that a host page loads. On a server, which has no document, it does nothing.
import { workerName } from "../base/own-script.js";

if (globalThis.document) import("./whole-element.js");
else if ((globalThis as { name?: string }).name === workerName)
  import("../records/logger/worker.js");
