import type { ComponentChildren } from "preact";

/** Brings the first match into view, and gives it the keyboard. */
export function jumpTo(selector: string): void {
  const target = document.querySelector<HTMLElement>(selector);
  target?.focus({ preventScroll: true });
  target?.scrollIntoView({ block: target.matches("h2, h3") ? "start" : "center" });
}

const FIRST_FAULT = "[aria-invalid=true], .invalid, .broken";
const FIRST_UNREAD = "td:has(.unread) :is(input, select, button)";

/** A link that adds nothing to the history, so that Back does not seem to undo. */
export function Jump({ to, children }: { to: string; children: ComponentChildren }) {
  const follow = (event: Event) => {
    event.preventDefault();
    jumpTo(to);
  };
  return (
    <a href={to.startsWith("#") ? to : "#app"} onClick={follow}>
      {children}
    </a>
  );
}

/** A fault in a figure that is not on show is reached by picking that figure. */
export function jumpToFault(): void {
  const present = () => [FIRST_FAULT, FIRST_UNREAD].find((each) => document.querySelector(each));
  if (present() !== FIRST_FAULT) {
    document.querySelector<HTMLElement>(".faulty .pick[aria-pressed=false]")?.click();
  }
  requestAnimationFrame(() => jumpTo(present() ?? "#bids"));
}

export function jumpToNeeded(): void {
  jumpTo(".wanted :is(input, select)");
}

export function jumpToRequirement(): void {
  jumpTo(".requirement :is(input, select)");
}
