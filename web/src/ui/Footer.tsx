import { useState } from "preact/hooks";
import { licences } from "../engine/assets";
import { Dialog } from "./Dialog";

export function Footer({ version }: { version: string }) {
  const [notices, setNotices] = useState("");
  return (
    <footer>
      <p>
        <b>Your files stay on this computer.</b> The page works without a network, and cannot send
        anything.
      </p>
      <p>
        mtbflint {version} follows “Performing Effective MTBF Comparisons for Data Center
        Infrastructure” by Wendy Torell and Victor Avelar. The samples’ vendors and figures are
        invented.{" "}
        <button type="button" class="quiet" onClick={async () => setNotices(await licences())}>
          Licences
        </button>
      </p>
      {notices && (
        <Dialog title="Licences of what this page holds" wide onClose={() => setNotices("")}>
          <pre>{notices}</pre>
        </Dialog>
      )}
    </footer>
  );
}
