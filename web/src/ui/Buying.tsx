import { useState } from "preact/hooks";
import { change } from "../actions";
import type { Buying as Form } from "../messages";
import { say } from "../say";
import { Dialog, Line, textOf } from "./Dialog";
import { Part } from "./Part";
import { fieldsOf, Settings, setSetting } from "./Settings";

export function Buying({ buying }: { buying: Form }) {
  return (
    <Part id="buying" number={2} title={say("Say what you are buying")}>
      <p class="intro">
        {say("Your answers stand in where a vendor is silent, and the report says so.")}
      </p>
      <Settings
        fields={fieldsOf(buying, "purchase")}
        more={say("Show more settings")}
        onAnswer={setSetting}
      />
      <Requirements buying={buying} />
      <Synonyms synonyms={buying.synonyms} />
    </Part>
  );
}

function Requirements({ buying }: { buying: Form }) {
  const [blankAt, setBlankAt] = useState(-1);
  const given = buying.requirements;
  const hasBlank = blankAt === given.length;
  const needs = hasBlank ? [...given, { fields: buying.blankRequirement, said: "" }] : given;
  const remove = (number: number) => {
    setBlankAt(-1);
    if (number < given.length) {
      void change(
        { action: "withdraw", name: "requires", number },
        say("The requirement is removed."),
      );
    }
  };
  return (
    <>
      {needs.map((need, number) => (
        <fieldset key={number} class="requirement">
          <legend>
            {needs.length > 1
              ? say("Requirement {number}", { number: number + 1 })
              : say("Requirement")}
          </legend>
          <Settings
            fields={need.fields}
            more={say("Show more terms")}
            onAnswer={(key, text) => change({ action: "require", number, key, text })}
          />
          <button type="button" class="quiet" onClick={() => remove(number)}>
            {say("Remove this requirement")}
          </button>
          {need.said && (
            <p class="read-back">{say("Read as: {requirement}", { requirement: need.said })}</p>
          )}
        </fieldset>
      ))}
      {!hasBlank && (
        <button type="button" onClick={() => setBlankAt(given.length)}>
          {given.length > 0 ? say("Add another requirement") : say("Add a requirement")}
        </button>
      )}
    </>
  );
}

function Synonyms({ synonyms }: { synonyms: string[] }) {
  const [isAdding, setAdding] = useState(false);
  const run = (form: FormData) => {
    const names = [textOf(form, "one"), textOf(form, "other")];
    void change({ action: "take_step", settings: { synonyms: [names] } });
  };
  return (
    <>
      <ul class="entries">
        {synonyms.map((names, number) => (
          <li key={names}>
            <span>{names}</span>
            <button
              type="button"
              class="quiet"
              aria-label={say("Remove {name}", { name: names })}
              onClick={() => change({ action: "withdraw", name: "synonyms", number })}
            >
              {say("Remove")}
            </button>
          </li>
        ))}
      </ul>
      <button type="button" class="quiet" onClick={() => setAdding(true)}>
        {say("Say that two names mean the same")}
      </button>
      {isAdding && (
        <Dialog
          title={say("Two names for one thing")}
          action={{ label: say("Add"), run }}
          onClose={() => setAdding(false)}
        >
          <p>
            {say("Vendors may call one part by two names, such as “batteries” and “battery pack”.")}
          </p>
          <Line name="one" label={say("One name")} needed />
          <Line name="other" label={say("The other name")} needed />
        </Dialog>
      )}
    </>
  );
}
