// The element with Measure alone. On a server, which has no document, it does nothing.
if (globalThis.document)
  Promise.all([import("../measure/view.js"), import("../app/calculator.js")]);

export {};
