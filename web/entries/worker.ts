import { supply } from "../base/supply.js";
import { buildId, LogService } from "../records/logger/service.js";

const service = new LogService();

self.onmessage = async ({
  data,
}: MessageEvent<{ task: keyof LogService; request: never } | "hello">) => {
  // A worker's script may be served under a policy of its own, which could forbid WebAssembly.
  if (data === "hello")
    return postMessage(
      await supply.wholeCore().then(
        () => buildId,
        () => "",
      ),
    );
  const { task, request } = data;
  try {
    postMessage({ value: await service[task](request, (progress) => postMessage({ progress })) });
  } catch (error) {
    postMessage({ error: (error as Error).message });
  }
};
