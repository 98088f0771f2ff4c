// The build puts each asset after the app's script, gzipped, as a run of short base64 elements.

/** An inlined asset, inflated. Each call gives a fresh copy, which may be transferred. */
export async function asset(name: string): Promise<Uint8Array<ArrayBuffer>> {
  await parsed();
  const parts = [...document.querySelectorAll(`script[data-asset="${name}"]`)];
  if (parts.length === 0) throw new Error(`The page holds no asset called ${name}.`);
  const packed = new ReadableStream<BufferSource>({
    async pull(stream) {
      // Browsers inflate on this thread, so it must be free to paint between parts.
      await nextTask();
      const part = parts.shift();
      if (part) stream.enqueue(fromBase64(part.textContent ?? ""));
      else stream.close();
    },
  });
  const inflated = packed.pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(inflated).arrayBuffer());
}

const scripts = new Map<string, string>();

/** Starts a bundled script as a classic worker, since module workers fail from file://. */
export async function workerFrom(name: string): Promise<Worker> {
  let address = scripts.get(name);
  if (address === undefined) {
    address = URL.createObjectURL(new Blob([await asset(name)], { type: "text/javascript" }));
    scripts.set(name, address);
  }
  return new Worker(address, { name });
}

/** The licence notices of everything in the page, as plain text. */
export async function licences(): Promise<string> {
  return new TextDecoder().decode(await asset("licences"));
}

function parsed(): Promise<void> {
  return new Promise((resolve) => {
    if (document.readyState !== "loading") resolve();
    else document.addEventListener("DOMContentLoaded", () => resolve(), { once: true });
  });
}

/** A message and not a timer, as timers are slowed to one a second in a background tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (typeof Uint8Array.fromBase64 === "function") return Uint8Array.fromBase64(text);
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}
