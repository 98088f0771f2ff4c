import { useState } from "preact/hooks";
import { licences } from "../engine/assets";
import { say } from "../say";
import { Dialog } from "./Dialog";

export function Footer({ version }: { version: string }) {
  const [notices, setNotices] = useState("");
  return (
    <footer>
      <p>
        <b>{say("Your files stay on this computer.")}</b>{" "}
        <button type="button" class="quiet" onClick={async () => setNotices(await licences())}>
          {say("About, and licences")}
        </button>
      </p>
      {notices && (
        <Dialog
          title={say("About mtbflint {version}", { version })}
          wide
          onClose={() => setNotices("")}
        >
          <p>
            {say(
              "The page works without a network, and cannot send anything. It follows “Performing Effective MTBF Comparisons for Data Center Infrastructure” by Wendy Torell and Victor Avelar.",
            )}
          </p>
          <pre>{notices}</pre>
        </Dialog>
      )}
    </footer>
  );
}
