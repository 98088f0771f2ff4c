// Imported before Pyodide, which looks at its surroundings as soon as it is loaded.

// Pyodide refuses a worker in which importScripts works, though it needs no module here.
Object.defineProperty(globalThis, "importScripts", { value: undefined });

// Pyodide logs its failures as well as throwing them, and a traceback can quote a bid.
for (const level of ["debug", "log", "info", "warn", "error"] as const) console[level] = () => {};
