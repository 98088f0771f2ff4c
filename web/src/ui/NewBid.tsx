import { useEffect, useState } from "preact/hooks";
import { change } from "../actions";
import { say } from "../say";
import { Dialog, Line, textOf } from "./Dialog";
import { jumpTo } from "./jumping";

const asked = new EventTarget();

export function askForNewBid(): void {
  asked.dispatchEvent(new Event("open"));
}

export function NewBid() {
  const [isOpen, setOpen] = useState(false);
  useEffect(() => asked.addEventListener("open", () => setOpen(true)), []);
  const run = async (form: FormData) => {
    const before = new Set(
      [...document.querySelectorAll("[data-key=mtbf] input")].map((e) => e.id),
    );
    const [vendor, product] = [textOf(form, "vendor"), textOf(form, "product")];
    await change({ action: "add_bid", vendor, product });
    requestAnimationFrame(() => {
      const cells = [...document.querySelectorAll("[data-key=mtbf] input")];
      const added = cells.find((cell) => !before.has(cell.id));
      if (added) jumpTo(`#${CSS.escape(added.id)}`);
    });
  };
  if (!isOpen) return null;
  return (
    <Dialog
      title={say("Add a claim")}
      action={{ label: say("Add"), run }}
      onClose={() => setOpen(false)}
    >
      <Line name="vendor" label={say("Vendor")} needed />
      <Line name="product" label={say("Product")} needed />
      <p class="aside">{say("You will type its figure next, just as the vendor gives it.")}</p>
    </Dialog>
  );
}
