// Compiles Python with Pyodide's own interpreter, since bytecode is tied to its version.
// Usage: node compile.mjs FOLDER. It holds stdlib.zip and sources.zip, and gains compiled.zip.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadPyodide } from "pyodide";

const folder = process.argv[2] ?? ".";
const python = await loadPyodide({
  stdLibURL: join(folder, "stdlib.zip"),
  env: { PYTHONHASHSEED: "0" },
});
python.FS.writeFile("sources.zip", readFileSync(join(folder, "sources.zip")));
try {
  python.runPython(readFileSync(new URL("compile_inside.py", import.meta.url), "utf8"));
  writeFileSync(join(folder, "compiled.zip"), python.FS.readFile("compiled.zip"));
} catch (error) {
  // Left to Node, it would come with a megabyte of Pyodide's source.
  console.error(String(error));
  process.exitCode = 1;
}
