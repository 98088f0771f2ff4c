import { useRef } from "preact/hooks";
import { addFiles } from "../adding";

export function FilePicker({ label, look = "" }: { label: string; look?: string }) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const files = [...(currentTarget.files ?? [])];
    // Else the same file, once mended, could not be chosen again.
    currentTarget.value = "";
    if (files.length > 0) void addFiles(files);
  };
  return (
    <>
      <button type="button" class={look} onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" multiple hidden onChange={take} />
    </>
  );
}
