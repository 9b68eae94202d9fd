// Serves the built site on this machine only.
import { context } from "esbuild";

const server = await context({});
const port = process.env.PORT === undefined ? undefined : Number(process.env.PORT);
const address = await server.serve({ servedir: "dist/site", host: "127.0.0.1", port });
console.log(`Wetbulb is at http://127.0.0.1:${address.port}/`);
