// Starts Pyodide from bytes in memory, where it would fetch its parts.

import { loadPyodide, type PyodideAPI } from "pyodide";
import createPyodideModule from "pyodide/pyodide.asm.mjs";
import { info } from "pyodide/pyodide-lock.json";
import { entries } from "./archive";
import type { Start } from "./protocol";

/** The browser, or its policy, will not run this WebAssembly. */
export class Unsupported extends Error {}

export async function startPython({ wasm, stdlib, archives }: Start): Promise<PyodideAPI> {
  const module = await compile(wasm);
  // Pyodide fetches two files: the standard library, and the module that is compiled already.
  globalThis.fetch = async (address) => new Response(`${address}`.endsWith(".zip") ? stdlib : null);
  const python = await new Promise<PyodideAPI>((resolve, reject) => {
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const instance = WebAssembly.instantiate(module, imports);
      // Pyodide would swallow this failure, and wait for ever.
      instance.catch(reject);
      return { module, instance: await instance };
    };
    loadPyodide({
      indexURL: "file:///",
      createPyodideModule,
      lockFileContents: JSON.stringify({ info, packages: {} }),
      env: { PYTHONDONTWRITEBYTECODE: "1" },
      stdout: () => {},
      stderr: () => {},
    }).then(resolve, reject);
  });
  for (const [path, content] of archives.flatMap(entries)) {
    python.FS.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    python.FS.writeFile(path, content, { canOwn: true });
  }
  return python;
}

async function compile(wasm: BufferSource): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(wasm);
  } catch (error) {
    throw error instanceof RangeError ? error : new Unsupported(String(error));
  }
}
