import { useEffect } from "preact/hooks";
import { colon, say } from "../say";
import { type Notice, update } from "../store";
import { jumpTo } from "./jumping";

/** What became of each file that was added last. */
export function Notices({ notices }: { notices: Notice[] }) {
  const hasAny = notices.length > 0;
  useEffect(() => {
    if (hasAny) jumpTo(".notices");
  }, [hasAny]);
  if (!hasAny) return null;
  return (
    <div class="notices" role="status" tabIndex={-1}>
      <ul>
        {notices.map((notice) => (
          <li key={notice} class={`notice ${notice.tone}`}>
            <b>
              <bdi>{notice.file}</bdi>
              {colon()}
            </b>{" "}
            {notice.said}
            {notice.remarks.map((remark) => (
              <p key={remark}>{remark}</p>
            ))}
          </li>
        ))}
      </ul>
      <button type="button" class="quiet" onClick={() => update({ notices: [] })}>
        {say("Dismiss")}
      </button>
    </div>
  );
}
