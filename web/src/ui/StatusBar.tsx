import { useEffect } from "preact/hooks";
import { download, undo } from "../actions";
import type { View } from "../messages";
import { say, sayCount } from "../say";
import { type State, update } from "../store";
import { Jump, jumpToFault } from "./jumping";

const TOAST_MILLISECONDS = 8000;

/** The verdict stays in sight, so that it is seen to follow each change. */
export function StatusBar({ state: { shown, busy, toast, asking } }: { state: State }) {
  useEffect(() => {
    if (!toast || toast.failed) return;
    const timer = setTimeout(() => update({ toast: null }), TOAST_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [toast]);
  return (
    <aside class="status" aria-label={say("The verdict so far")}>
      <div class="toasts" role="status">
        {toast && (
          <p class={`toast ${toast.failed ? "failed" : ""}`}>
            <span>{toast.text}</span>
            {toast.undoable && (
              <button type="button" class="quiet" onClick={undo}>
                {say("Undo")}
              </button>
            )}
            {toast.failed && (
              <button type="button" class="quiet" onClick={() => update({ toast: null })}>
                {say("Dismiss")}
              </button>
            )}
          </p>
        )}
      </div>
      {busy && !asking && <p class="toast working">{busy}…</p>}
      <div aria-live="polite">{shown && <Standing view={shown.view} />}</div>
    </aside>
  );
}

function Standing({ view: { verdict, errors, bids } }: { view: View }) {
  if (errors > 0) {
    return (
      <div class="standing-bar fail">
        <p>
          <strong>{say("No verdict.")}</strong>{" "}
          {sayCount(errors, "One answer could not be read.", "{count} answers could not be read.")}
        </p>
        <button type="button" onClick={jumpToFault}>
          {say("Show me")}
        </button>
      </div>
    );
  }
  if (!verdict) return null;
  const drafts = bids.filter((bid) => bid.draft && !bid.rejected).length;
  return (
    <div class={`standing-bar ${verdict.kind}`}>
      <p>
        <Jump to="#answer">
          <strong>{verdict.label}</strong>
        </Jump>
        {drafts > 0 && <span class="tag warn">{say("{count} to confirm", { count: drafts })}</span>}
      </p>
      <button type="button" onClick={() => download({ what: "report" })}>
        {say("Get the report")}
      </button>
    </div>
  );
}
