import { useState } from "preact/hooks";
import { say } from "../say";
import type { Asking as Question } from "../store";
import { Dialog } from "./Dialog";

/** What must be settled before a file can be added. */
export function Asking({ asking }: { asking: Question }) {
  const [isPicked, setPicked] = useState(false);
  if (asking.choose === "replace") {
    const action = { label: say("Save, then go on"), run: () => asking.settle("save") };
    return (
      <Dialog
        title={say("Leave this purchase?")}
        action={action}
        other={{ label: say("Go on without saving"), run: () => asking.settle("leave") }}
        onClose={() => asking.settle("stay")}
      >
        <p>
          {asking.file
            ? say("It has changes that are not saved, and {file} would take its place.", {
                file: asking.file,
              })
            : say("It has changes that are not saved, and a new purchase would take its place.")}
        </p>
      </Dialog>
    );
  }
  const isModels = asking.choose === "models";
  const run = (form: FormData) => asking.settle(form.getAll("chosen").map(String));
  return (
    <Dialog
      title={isModels ? say("Which model is on offer?") : say("Which purchase?")}
      action={{ label: isModels ? say("Add") : say("Open"), run, disabled: !isPicked }}
      onClose={() => asking.settle(null)}
    >
      <fieldset onChange={(event) => setPicked(!!event.currentTarget.querySelector(":checked"))}>
        <legend>
          {isModels
            ? say(
                "{file} gives different figures for these models. Each one that you tick becomes a claim.",
                { file: asking.file },
              )
            : say("{file} holds several purchases. The page opens one at a time.", {
                file: asking.file,
              })}
        </legend>
        {asking.among.map((name) => (
          <label key={name} class="tick">
            <input type={isModels ? "checkbox" : "radio"} name="chosen" value={name} />
            {name || say("The top folder")}
          </label>
        ))}
      </fieldset>
    </Dialog>
  );
}
