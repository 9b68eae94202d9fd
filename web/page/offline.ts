import type { Calculator } from "../app/calculator.js";
import { giveUpUnsaved, hasUnsaved } from "../base/unsaved.js";
import type { Label } from "../base/words.js";
import { isSecondClick } from "../controls/inputs.js";

/** The build supplies this. */
declare const RELEASE: string;

/** Has the worker fill in whatever its cache lacks, and tells whether the page would now start. */
function isCached(worker: ServiceWorker): Promise<boolean> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data === true);
    worker.postMessage("repair", [port2]);
    worker.postMessage(`tidy ${RELEASE}`);
  });
}

/** Installs the service worker. A new release waits until the user asks for it or starts afresh. */
export async function workOffline(
  calculator: Calculator,
  writeLink: () => void,
  report: (status: Label) => void,
): Promise<void> {
  let registration: ServiceWorkerRegistration;
  try {
    registration = await navigator.serviceWorker.register("service-worker.js", {
      updateViaCache: "none",
    });
  } catch {
    // The page works all the same while the server is there.
    return report(isSecureContext ? "app.offlineBlocked" : "app.offlineNeedsHttps");
  }
  const offer = (): void => {
    const { waiting } = registration;
    if (!waiting || !registration.active) return;
    // Writing the address makes a browser fetch the icon, which would wake the old worker just as it
    // gives way. So that waits until the new one is in charge.
    const reload = (): void => {
      writeLink();
      location.reload();
    };
    const run = (): void => {
      if (waiting.state !== "installed") reload();
      waiting.addEventListener("statechange", () => waiting.state === "activated" && reload());
      waiting.postMessage("activate");
    };
    const runAnyway = (): void => {
      giveUpUnsaved();
      run();
    };
    const ask = (): void =>
      calculator.notify("release", (say) => ({
        text: say("app.unsavedWork"),
        action: {
          label: say("app.updateAnyway"),
          run: (event) => isSecondClick(event) || runAnyway(),
        },
      }));
    calculator.notify("release", (say) => ({
      text: say("app.newRelease"),
      action: { label: say("app.update"), run: () => (hasUnsaved() ? ask() : run()) },
    }));
  };
  const check = async (): Promise<void> => {
    const { active, installing } = registration;
    if (active) report((await isCached(active)) ? "app.offlineReady" : "app.offlineIncomplete");
    else if (!installing && !registration.waiting) report("app.offlineFailed");
  };
  const watch = (): void =>
    registration.installing?.addEventListener("statechange", () => {
      offer();
      // A worker that has failed leaves the registration only afterwards.
      setTimeout(check);
    });
  registration.addEventListener("updatefound", watch);
  watch();
  offer();
  // An installed app may stay open for weeks, and is never reloaded.
  const refresh = (): void => {
    if (document.hidden) return;
    registration.update().catch(() => {});
    check();
  };
  document.addEventListener("visibilitychange", refresh);
  window.addEventListener("online", refresh);
  await check();
}
