/** An archive is a line of JSON that gives each file's path and size, and then their contents. */
export function entries(archive: Uint8Array): [path: string, content: Uint8Array][] {
  let end = archive.indexOf("\n".charCodeAt(0)) + 1;
  const sizes: Record<string, number> = JSON.parse(
    new TextDecoder().decode(archive.subarray(0, end)),
  );
  return Object.entries(sizes).map(([path, size]) => {
    end += size;
    return [path, archive.subarray(end - size, end)];
  });
}
