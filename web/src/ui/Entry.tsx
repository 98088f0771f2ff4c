import { useId, useState } from "preact/hooks";
import type { Cell, Question } from "../messages";
import { say } from "../say";

interface Props {
  question: Question;
  cell: Cell;
  /** Its name for a screen reader, unless a label points to `id`. */
  name?: string;
  id?: string;
  blank: string;
  onAnswer: (text: string) => Promise<void>;
}

/** One answer, with what was understood of it or why it was refused. */
export function Entry({ question, cell, name, id, blank, onAnswer }: Props) {
  const own = useId();
  // What is being typed outlives a redraw, until the engine has answered it.
  const [typing, setTyping] = useState<string | null>(null);
  const text = typing ?? cell.text ?? "";
  const submit = async (answer: string) => {
    setTyping(answer);
    await onAnswer(answer);
    setTyping((now) => (now === answer ? null : now));
  };
  const shared = {
    id: id ?? own,
    value: text,
    "aria-label": name,
    "aria-invalid": cell.error ? true : undefined,
    "aria-describedby": `${own}-said`,
    "data-typing": typing === null ? undefined : "",
  };
  const empty = cell.standIn || blank;
  const isLong = question.key === "decision.reason";
  const Box = (isLong ? "textarea" : "input") as "input";
  return (
    <div
      class={`entry ${cell.standIn ? "stands-in" : ""} ${cell.placeholder ? "placeholder" : ""}`}
    >
      {question.choices.length > 0 ? (
        <select
          {...shared}
          class={text ? "" : "empty"}
          onChange={(event) => submit(event.currentTarget.value)}
        >
          {[...new Set(["", ...question.choices, text])].map((choice) => (
            <option key={choice} value={choice}>
              {question.names?.[choice] ?? (choice || empty)}
            </option>
          ))}
        </select>
      ) : (
        <Box
          {...shared}
          placeholder={empty}
          title={text.length > 28 ? text : undefined}
          autocomplete="off"
          spellcheck={false}
          onInput={(event) => setTyping(event.currentTarget.value)}
          onChange={(event) => submit(event.currentTarget.value)}
          onFocus={({ currentTarget }) => cell.placeholder && currentTarget.select()}
          onBlur={() => text === (cell.text ?? "") && setTyping(null)}
          onKeyDown={(event) => {
            if (event.key === "Escape") setTyping(null);
            if (event.key === "Enter" && isLong) {
              // An answer is one paragraph, so Enter gives it, as in any other box.
              event.preventDefault();
              event.currentTarget.blur();
              event.currentTarget.focus();
            }
          }}
        />
      )}
      <Said id={`${own}-said`} cell={cell} />
    </div>
  );
}

export function Said({ id, cell }: { id?: string; cell: Cell }) {
  return (
    <p id={id} class="said" aria-live="polite">
      {cell.error ? <span class="refusal">{cell.error}</span> : cell.said}
      {cell.mark && <span class={`tag ${cell.level}`}>{cell.mark}</span>}
      {cell.unread?.map(({ key, words }) => (
        <span key={key} class="caution unread">
          {say("Not understood: “{words}”", { words })}
        </span>
      ))}
      {cell.caution && <span class="caution">{cell.caution}</span>}
    </p>
  );
}
