import { useEffect, useRef } from "preact/hooks";
import { say } from "../say";
import { Dialog } from "./Dialog";

/** Where a clicked link of the report points. The browser is kept from following it. */
export function anchorOf(event: Event): string {
  const link = event.target instanceof Element ? event.target.closest("a") : null;
  if (link) event.preventDefault();
  return link?.hash.slice(1) ?? "";
}

interface Props {
  html: string;
  anchor: string;
  onClose: () => void;
}

/** The report as it will be downloaded. The page already has its style sheet. */
export function Report({ html, anchor, onClose }: Props) {
  const holder = useRef<HTMLDivElement>(null);
  const reveal = (id: string) => {
    if (id) holder.current?.querySelector(`#${CSS.escape(id)}`)?.scrollIntoView();
  };
  useEffect(() => {
    const report = new DOMParser().parseFromString(html, "text/html");
    holder.current?.replaceChildren(...report.querySelectorAll("article"));
    reveal(anchor);
  }, [html, anchor]);
  return (
    <Dialog title={say("The report")} wide onClose={onClose}>
      <div ref={holder} class="report" onClickCapture={(event) => reveal(anchorOf(event))} />
    </Dialog>
  );
}
