import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { say } from "../say";

interface Props {
  title: string;
  onClose: () => void;
  /** The main button. Without one, there is only Close. */
  action?: { label: string; run: (form: FormData) => void; disabled?: boolean };
  other?: { label: string; run: () => void };
  wide?: boolean;
  children: ComponentChildren;
}

/** Open for as long as it is drawn. */
export function Dialog({ title, onClose, action, other, wide, children }: Props) {
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useId();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  // Closing it first hands the keyboard back to whatever opened it.
  const close = () => dialog.current?.close();
  const submit = (event: SubmitEvent & { currentTarget: HTMLFormElement }) => {
    event.preventDefault();
    action?.run(new FormData(event.currentTarget));
    close();
  };
  const closer = (label: string) => (
    <button type="button" onClick={close}>
      {label}
    </button>
  );
  return (
    <dialog ref={dialog} class={wide ? "wide" : ""} aria-labelledby={heading} onClose={onClose}>
      <form onSubmit={submit}>
        <div class="dialog-head">
          <h2 id={heading}>{title}</h2>
          {!action && closer(say("Close"))}
        </div>
        {children}
        {action && (
          <div class="buttons">
            <button type="submit" class="main" disabled={action.disabled}>
              {action.label}
            </button>
            {other && (
              <button type="button" onClick={other.run}>
                {other.label}
              </button>
            )}
            {closer(say("Cancel"))}
          </div>
        )}
      </form>
    </dialog>
  );
}

/** A line of a dialog's form. One that is needed must hold more than spaces. */
export function Line({ name, label, needed }: { name: string; label: string; needed?: boolean }) {
  return (
    <label class="line">
      {label}
      <input name={name} required={needed} pattern=".*\S.*" autocomplete="off" />
    </label>
  );
}

export function textOf(form: FormData, name: string): string {
  return String(form.get(name) ?? "");
}
