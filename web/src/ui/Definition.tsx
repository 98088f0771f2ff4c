import { useState } from "preact/hooks";
import type { Cell, ChecklistGroup } from "../messages";
import { colon, say } from "../say";
import { Dialog } from "./Dialog";
import { Said } from "./Entry";

interface Props {
  name: string;
  cell: Cell;
  counted: string[];
  groups: ChecklistGroup[];
  on: (cells: string[]) => void;
}

/** What a figure counts as a failure, as a list to tick. */
export function Definition({ name, cell, counted, groups, on }: Props) {
  const [ticked, setTicked] = useState<string[] | null>(null);
  const causes = groups.flatMap((group) => group.causes);
  const presets = {
    [say("Best practice")]: causes.filter((cause) => cause.bestPractice),
    [say("Every kind")]: causes,
    [say("Not disclosed")]: [],
  };
  const label =
    counted.length > 0
      ? say("{count} of {all} kinds", { count: counted.length, all: causes.length })
      : say("not given");
  return (
    <div class="entry">
      <button
        type="button"
        class={`as-field ${cell.error ? "invalid" : ""}`}
        aria-label={`${name}${colon()} ${label}`}
        onClick={() => setTicked(counted)}
      >
        {label}…
      </button>
      <Said cell={cell} />
      {ticked && (
        <Dialog
          title={name}
          action={{ label: say("Use these"), run: () => on(ticked) }}
          onClose={() => setTicked(null)}
        >
          <p>{say("Tick each kind of failure that the vendor says it counts.")}</p>
          <div class="buttons">
            {Object.entries(presets).map(([title, own]) => (
              <button key={title} type="button" onClick={() => setTicked(own.map((c) => c.cell))}>
                {title}
              </button>
            ))}
          </div>
          {groups.map((group) => (
            <fieldset key={group.title}>
              <legend>{group.title}</legend>
              {group.causes.map((cause) => (
                <label key={cause.cell} class="tick">
                  <input
                    type="checkbox"
                    checked={ticked.includes(cause.cell)}
                    onChange={({ currentTarget: { checked } }) => {
                      const others = ticked.filter((each) => each !== cause.cell);
                      setTicked(checked ? [...others, cause.cell] : others);
                    }}
                  />
                  <span>
                    {cause.label} <small>{cause.hint}</small>
                  </span>
                </label>
              ))}
            </fieldset>
          ))}
        </Dialog>
      )}
    </div>
  );
}
