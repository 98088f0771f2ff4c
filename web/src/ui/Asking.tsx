import { useState } from "preact/hooks";
import type { Asking as Question } from "../store";
import { Dialog } from "./Dialog";

/** What must be settled before a file can be added. */
export function Asking({ asking }: { asking: Question }) {
  const [isPicked, setPicked] = useState(false);
  if (asking.choose === "replace") {
    const action = { label: "Save, then go on", run: () => asking.settle("save") };
    return (
      <Dialog
        title="Leave this purchase?"
        action={action}
        other={{ label: "Go on without saving", run: () => asking.settle("leave") }}
        onClose={() => asking.settle("stay")}
      >
        <p>
          It has changes that are not saved, and {asking.file || "a new purchase"} would take its
          place.
        </p>
      </Dialog>
    );
  }
  const isModels = asking.choose === "models";
  const run = (form: FormData) => asking.settle(form.getAll("chosen").map(String));
  return (
    <Dialog
      title={isModels ? "Which model is on offer?" : "Which purchase?"}
      action={{ label: isModels ? "Add" : "Open", run, disabled: !isPicked }}
      onClose={() => asking.settle(null)}
    >
      <fieldset onChange={(event) => setPicked(!!event.currentTarget.querySelector(":checked"))}>
        <legend>
          <bdi>{asking.file}</bdi>{" "}
          {isModels
            ? "gives different figures for these models. Each one that you tick becomes a claim."
            : "holds several purchases. The page opens one at a time."}
        </legend>
        {asking.among.map((name) => (
          <label key={name} class="tick">
            <input type={isModels ? "checkbox" : "radio"} name="chosen" value={name} />
            {name || "The top folder"}
          </label>
        ))}
      </fieldset>
    </Dialog>
  );
}
