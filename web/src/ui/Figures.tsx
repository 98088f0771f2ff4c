import { useState } from "preact/hooks";
import { change } from "../actions";
import type { Bid, Figure } from "../messages";
import { say } from "../say";
import { sheets } from "../sheets";
import { jumpTo } from "./jumping";
import { Quotes } from "./Quotes";
import { Source } from "./Source";

interface Props {
  bid: Bid;
  shown: number;
  onPick: (figure: number) => void;
}

/** Each of a bid's figures, with the way to check it against its source. */
export function Figures({ bid, shown, onPick }: Props) {
  const { place, figures, name } = bid;
  const add = async () => {
    await change({ action: "add_figure", place });
    onPick(figures.length);
  };
  const remove = () =>
    change({ action: "remove_figure", place, figure: shown }, say("The figure is removed."));
  return (
    <div class="stated-figures">
      {figures.map((figure, number) => (
        <div key={number} class={`figure ${figure.faulty ? "faulty" : ""}`}>
          <b>{figure.amount || say("No figure")}</b>
          {figures.length > 1 && (
            <OneOfSeveral
              figure={figure}
              isUsed={number === bid.used}
              isShown={number === shown}
              onPick={() => onPick(number)}
            />
          )}
          {!sheets.has(bid.digest) && <Quotes quotes={figure.quotes} />}
        </div>
      ))}
      {bid.notes.map((note) => (
        <p key={note} class="bid-note">
          {note}
        </p>
      ))}
      {bid.draft && bid.passedOver.length > 0 && (
        <div class="passed-over">
          {say("No figure was taken from these words, so read them yourself.")}
          <Quotes quotes={bid.passedOver} />
        </div>
      )}
      <div class="buttons">
        <Confirming bid={bid} />
        <button
          type="button"
          class="quiet"
          aria-label={say("Add a figure for {name}", { name })}
          onClick={add}
        >
          {say("Add a figure")}
        </button>
        {shown > 0 && (
          <button type="button" class="quiet" onClick={remove}>
            {say("Remove the figure shown below")}
          </button>
        )}
      </div>
    </div>
  );
}

interface SeveralProps {
  figure: Figure;
  isUsed: boolean;
  isShown: boolean;
  onPick: () => void;
}

function OneOfSeveral({ figure, isUsed, isShown, onPick }: SeveralProps) {
  return (
    <>
      {isUsed && (
        <span class="tag comparable" title={say("Its terms best match the other claims.")}>
          {say("Compared")}
        </span>
      )}
      {figure.faulty && <span class="tag fail">{say("Check its answers")}</span>}
      <button type="button" class="quiet pick" aria-pressed={isShown} onClick={onPick}>
        {isShown ? say("Shown below") : say("Show below")}
      </button>
      <span class="terms">{figure.terms}</span>
    </>
  );
}

/** A claim from a PDF is confirmed beside its picture, and any other beside its quote. */
function Confirming({ bid }: { bid: Bid }) {
  const [isOpen, setOpen] = useState(false);
  const { name, draft, unnamed } = bid;
  const pdf = sheets.get(bid.digest);
  const mayConfirm = draft && !unnamed;
  const confirm = () =>
    change({ action: "confirm", places: [bid.place] }, say("{name} is confirmed.", { name }));
  return (
    <>
      {draft && unnamed && (
        <button type="button" class="main confirm" onClick={() => jumpTo(".placeholder input")}>
          {say("Name it, to confirm it")}
        </button>
      )}
      {pdf && (
        <button
          type="button"
          class={mayConfirm ? "main confirm" : "quiet"}
          aria-label={
            mayConfirm
              ? say("Check and confirm {name}", { name })
              : say("See the sheet of {name}", { name })
          }
          onClick={() => setOpen(true)}
        >
          {mayConfirm ? say("Check and confirm") : say("See the sheet")}
        </button>
      )}
      {!pdf && mayConfirm && (
        <button
          type="button"
          class="main confirm"
          aria-label={say("Confirm {name}", { name })}
          onClick={confirm}
        >
          {say("Confirm")}
        </button>
      )}
      {pdf && isOpen && (
        <Source
          bid={bid}
          pdf={pdf}
          onConfirm={mayConfirm ? confirm : undefined}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
