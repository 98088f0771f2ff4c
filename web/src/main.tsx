import { render } from "preact";
import "./page.css";
import { addFiles } from "./adding";
import { cataloguesUnpacked } from "./languages";
import { say } from "./say";
import { current, holdStillDuringClicks, isUnsaved } from "./store";
import { App } from "./ui/App";

function acceptDropsAnywhere(): void {
  const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files") ?? false;
  const hover = (isOver: boolean) => {
    document.body.dataset.invite = say("Drop to add");
    return document.body.classList.toggle("dropping", isOver);
  };
  addEventListener("dragover", (event) => {
    // Else the browser would leave the page to show the file.
    if (hover(hasFiles(event))) event.preventDefault();
  });
  addEventListener("dragleave", (event) => event.relatedTarget || hover(false));
  addEventListener("drop", (event) => {
    hover(false);
    if (!hasFiles(event)) return;
    event.preventDefault();
    void addFiles([...(event.dataTransfer?.files ?? [])]);
  });
}

function askBeforeLosingWork(): void {
  addEventListener("beforeunload", (event) => {
    if (isUnsaved(current()) || document.querySelector("[data-typing]")) event.preventDefault();
  });
}

function draw(): void {
  const root = document.getElementById("app");
  if (root) render(<App />, root);
}

acceptDropsAnywhere();
askBeforeLosingWork();
holdStillDuringClicks();
if (current().language === "en") draw();
else void cataloguesUnpacked.then(draw);
