import { useId, useRef, useState } from "preact/hooks";
import type { Setting } from "../messages";
import { Entry, Example } from "./Entry";
import { Unfold } from "./Unfold";

interface Props {
  fields: Setting[];
  more: string;
  onAnswer: (key: string, text: string) => Promise<void>;
}

/** A form of the buyer's own answers. The rarer ones are folded away until they are given. */
export function Settings({ fields, more, onAnswer }: Props) {
  const [showsAll, setShowsAll] = useState(false);
  const opened = useRef(new Set<string>()).current;
  for (const field of fields) if (field.matters) opened.add(field.key);
  return (
    <>
      <div class="fields">
        {fields
          .filter((field) => showsAll || opened.has(field.key))
          .map((field) => (
            <Field key={field.key} field={field} onAnswer={(text) => onAnswer(field.key, text)} />
          ))}
      </div>
      <Unfold isOpen={showsAll} onToggle={setShowsAll}>
        {showsAll ? "Show less" : more}
      </Unfold>
    </>
  );
}

function Field({ field, onAnswer }: { field: Setting; onAnswer: (text: string) => Promise<void> }) {
  const id = useId();
  const { suggestion, example } = field;
  return (
    <div class={`field ${field.needed ? "needed" : ""}`} data-key={field.key}>
      <label for={id}>{field.label}</label>
      {field.needed && <span class="tag warn">Needed</span>}
      <Entry id={id} question={field} cell={field} blank="" onAnswer={onAnswer} />
      {suggestion && (
        <button type="button" class="suggestion" onClick={() => onAnswer(suggestion)}>
          Use “{suggestion}”
        </button>
      )}
      <small>
        {field.hint} {field.choices.length === 0 && example && <Example text={example} />}
      </small>
    </div>
  );
}
