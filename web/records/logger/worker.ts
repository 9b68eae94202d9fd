import { load } from "../../../wasm/api/index.js";
import { buildId, LogService } from "./service.js";

const service = new LogService();

self.onmessage = async ({
  data: { task, request },
}: MessageEvent<{ task: keyof LogService; request: never }>) => {
  try {
    postMessage({ value: await service[task](request, (progress) => postMessage({ progress })) });
  } catch (error) {
    postMessage({ error: (error as Error).message });
  }
};

// A worker's script may be served under a policy of its own, which could forbid WebAssembly.
load().then(
  () => postMessage(buildId),
  () => postMessage(""),
);
