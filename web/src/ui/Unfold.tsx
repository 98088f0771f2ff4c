interface Props {
  isOpen: boolean;
  onToggle: (isOpen: boolean) => void;
  children: string;
}

/** Shows or hides what has been folded away. */
export function Unfold({ isOpen, onToggle, children }: Props) {
  return (
    <button
      type="button"
      class="quiet unfold"
      aria-expanded={isOpen}
      onClick={() => onToggle(!isOpen)}
    >
      {children}
    </button>
  );
}
