import type { ComponentChildren } from "preact";

interface Props {
  id: string;
  number: number;
  title: string;
  children: ComponentChildren;
}

/** One of the five steps. */
export function Part({ id, number, title, children }: Props) {
  return (
    <section class="sheet part" aria-labelledby={id}>
      <h2 id={id} tabIndex={-1}>
        <span class="number">{number}</span> {title}
      </h2>
      {children}
    </section>
  );
}
