// The element with Measure alone. On a server, which has no document, it does nothing.
import "../supplies/measure-element.js";

if (globalThis.document) import("./measure-only.js");
