// The script of the standalone page.
import { ownScript } from "./own-script.js";

if (ownScript === undefined) import("./records/logger/worker.js");
else import("./page/page.js");
