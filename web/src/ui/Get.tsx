import { download } from "../actions";
import type { Wanted } from "../messages";

/** A button that downloads a file. */
export function Get({ wanted, label, look }: { wanted: Wanted; label: string; look?: string }) {
  return (
    <button type="button" class={look} onClick={() => download(wanted)}>
      {label}
    </button>
  );
}
