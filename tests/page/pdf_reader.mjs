// Runs the page's PDF client and worker under Node, with a thread in place of a browser's worker.
// Its input is a JSON list of [path, limits]. It writes each payload to <number>.payload, and
// prints the progress that was told for each.

import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { Worker } from "node:worker_threads";

const web = (path) => fileURLToPath(new URL(`../../web/${path}`, import.meta.url));
const require = createRequire(web("package.json"));

async function bundle(entry, options) {
  const { outputFiles } = await require("esbuild").build({
    entryPoints: [web(entry)],
    bundle: true,
    write: false,
    logLevel: "error",
    ...options,
  });
  return outputFiles[0].text;
}

const WORKER_SCOPE = `
  const { parentPort } = require("node:worker_threads");
  globalThis.importScripts = globalThis.fetch = () => { throw new Error("A request was made."); };
  globalThis.self = {
    location: { href: "blob:" },
    postMessage: (message, { transfer }) => parentPort.postMessage(message, transfer),
  };
  parentPort.on("message", (data) => self.onmessage({ data }));
`;
const workerCode = WORKER_SCOPE + (await bundle("src/pdf/worker.ts", { format: "iife" }));

const assets = {
  asset: async () => readFileSync(require.resolve("@embedpdf/pdfium/pdfium.wasm")),
  workerFrom: async () => {
    const thread = new Worker(workerCode, { eval: true });
    thread.on("message", (data) => thread.onmessage?.({ data }));
    return thread;
  },
};
const clientCode = await bundle("src/pdf/client.ts", { format: "cjs", external: ["*/assets"] });
const client = {};
new Function("module", "require", clientCode)(client, () => assets);

const progress = await Promise.all(
  JSON.parse(readFileSync(0, "utf8")).map(async ([path, limits], number) => {
    const told = [];
    const payload = await client.exports.readPdf(readFileSync(path), limits, (...step) =>
      told.push(step),
    );
    writeFileSync(`${number}.payload`, payload);
    return told;
  }),
);
// The client's idle worker would keep the process alive.
process.stdout.write(JSON.stringify(progress), () => process.exit());
