import { useId } from "preact/hooks";
import { change } from "../actions";
import type { Bid, Figure, Quote } from "../messages";

interface Props {
  bid: Bid;
  shown: number;
  onPick: (figure: number) => void;
}

/** Each of a bid's figures, over the line that it was read from. */
export function Figures({ bid, shown, onPick }: Props) {
  const group = useId();
  const { place, figures, name } = bid;
  const add = async () => {
    await change({ action: "add_figure", place });
    onPick(figures.length);
  };
  const remove = () =>
    change({ action: "remove_figure", place, figure: shown }, "The figure is removed.");
  return (
    <div class="stated-figures">
      {figures.length === 1 ? (
        <div class="figure">
          <Summary figure={figures[0]} isUsed={false} />
        </div>
      ) : (
        <fieldset>
          <legend>
            It gives {figures.length} figures, and the one whose terms best match the other claims
            is compared. Picking one only shows its answers below.
            <span class="unseen"> {name}</span>
          </legend>
          {figures.map((figure, number) => (
            <label key={number} class={`figure ${figure.faulty ? "faulty" : ""}`}>
              <input
                type="radio"
                name={group}
                checked={number === shown}
                onChange={() => onPick(number)}
              />
              <Summary figure={figure} isUsed={number === bid.used} />
            </label>
          ))}
        </fieldset>
      )}
      {bid.notes.map((note) => (
        <p key={note} class="bid-note">
          <b>Note, which no check reads:</b> {note}
        </p>
      ))}
      {bid.draft && bid.passedOver.length > 0 && (
        <div class="passed-over">
          No figure was taken from these words, so read them yourself.
          <Quotes quotes={bid.passedOver} />
        </div>
      )}
      <div class="buttons">
        {bid.draft && (
          <button
            type="button"
            class="main confirm"
            aria-label={`Confirm ${name}`}
            onClick={() => change({ action: "confirm", places: [place] }, `${name} is confirmed.`)}
          >
            Confirm
          </button>
        )}
        <button type="button" class="quiet" aria-label={`Add a figure for ${name}`} onClick={add}>
          Add a figure
        </button>
        {shown > 0 && (
          <button type="button" class="quiet" onClick={remove}>
            Remove this figure
          </button>
        )}
      </div>
    </div>
  );
}

function Summary({ figure, isUsed }: { figure: Figure; isUsed: boolean }) {
  return (
    <span>
      <b>{figure.amount || "No figure"}</b>
      {isUsed && <span class="tag comparable">Compared</span>}
      {figure.faulty && <span class="tag fail">To mend</span>}
      <span class="terms">{figure.terms}</span>
      <Quotes quotes={figure.quotes} />
    </span>
  );
}

function Quotes({ quotes }: { quotes: Quote[] }) {
  return (
    <>
      {quotes.map((quote) => (
        <span key={quote} class="quote">
          <i>{quote.place}:</i> <q>{quote.passage}</q>
        </span>
      ))}
    </>
  );
}
