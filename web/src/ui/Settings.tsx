import { useId, useRef, useState } from "preact/hooks";
import { change } from "../actions";
import type { Buying, Form, Setting } from "../messages";
import { say } from "../say";
import { Entry } from "./Entry";
import { Unfold } from "./Unfold";

type OnAnswer = (key: string, text: string) => Promise<void>;

export const setSetting: OnAnswer = (key, text) => change({ action: "setting", key, text });

export function fieldsOf(buying: Buying | null, form: Form): Setting[] {
  return buying?.fields.filter((field) => field.form === form) ?? [];
}

interface Props {
  fields: Setting[];
  /** The label that unfolds the rarer fields, and every field's hint. */
  more?: string;
  onAnswer: OnAnswer;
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
          .filter((field) => showsAll || !more || opened.has(field.key))
          .map((field) => (
            <Field key={field.key} field={field} withHint={showsAll} onAnswer={onAnswer} />
          ))}
      </div>
      {more && (
        <Unfold isOpen={showsAll} onToggle={setShowsAll}>
          {showsAll ? say("Show less") : more}
        </Unfold>
      )}
    </>
  );
}

function Field(props: { field: Setting; withHint: boolean; onAnswer: OnAnswer }) {
  const id = useId();
  const { field, withHint } = props;
  const { suggestion, example } = field;
  const onAnswer = (text: string) => props.onAnswer(field.key, text);
  const blank = field.choices.length === 0 && example ? say("Example: {example}", { example }) : "";
  return (
    <div class={`field ${field.needed ? "wanted" : ""}`} data-key={field.key}>
      <label for={id}>{field.label}</label>
      {field.needed && <span class="tag warn">{say("Needed")}</span>}
      <Entry id={id} question={field} cell={field} blank={blank} onAnswer={onAnswer} />
      {suggestion && (
        <button type="button" class="suggestion" onClick={() => onAnswer(suggestion)}>
          {say("Use “{suggestion}”", { suggestion })}
        </button>
      )}
      {withHint && <small>{field.hint}</small>}
    </div>
  );
}
