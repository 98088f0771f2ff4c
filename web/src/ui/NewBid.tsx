import { useEffect, useState } from "preact/hooks";
import { change } from "../actions";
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
    <Dialog title="Add a claim" action={{ label: "Add", run }} onClose={() => setOpen(false)}>
      <Line name="vendor" label="Vendor" needed />
      <Line name="product" label="Product" needed />
      <p class="aside">You will type its figure next, just as the vendor gives it.</p>
    </Dialog>
  );
}
