import { Fragment } from "preact";
import { useRef, useState } from "preact/hooks";
import { change } from "../actions";
import type { Bid, Row, View } from "../messages";
import { Definition } from "./Definition";
import { Entry, Example } from "./Entry";
import { Figures } from "./Figures";
import { Unfold } from "./Unfold";

const LONGEST_HINT = 100;

export function Grid({ view }: { view: View }) {
  const [showsAll, setShowsAll] = useState(false);
  const [, redraw] = useState({});
  // Neither a row nor the figure on show may change under the buyer's hands.
  const opened = useRef(new Set<string>()).current;
  const onShow = useRef(new Map<string, number>()).current;
  for (const row of view.rows) if (row.matters) opened.add(row.key);
  const figureOf = (bid: Bid) => {
    const faulty = bid.figures.findIndex((figure) => figure.faulty);
    const number = onShow.get(keyOf(bid)) ?? bid.used ?? Math.max(faulty, 0);
    return Math.min(number, bid.figures.length - 1);
  };
  const pick = (bid: Bid, number: number) => {
    onShow.set(keyOf(bid), number);
    redraw({});
  };
  const rows = view.rows.filter((row) => showsAll || opened.has(row.key));
  const folded = view.rows.filter((row) => !opened.has(row.key)).length;
  return (
    <>
      <p class={`aside swipe bids-${Math.min(view.bids.length, 5)}`}>
        There are {view.bids.length} claims. Scroll sideways to see them all.
      </p>
      <div class={`bids-scroll bids-${Math.min(view.bids.length, 5)}`}>
        <table class="bids" style={{ "--bids": view.bids.length }}>
          <thead>
            <tr>
              <td />
              {view.bids.map((bid) => (
                <Head key={keyOf(bid)} bid={bid} />
              ))}
            </tr>
          </thead>
          <tbody>
            <tr class="figures-row">
              <th scope="row">What it states</th>
              {view.bids.map((bid) => (
                <td key={keyOf(bid)}>
                  <Figures bid={bid} shown={figureOf(bid)} onPick={(n) => pick(bid, n)} />
                </td>
              ))}
            </tr>
            {rows.map((row, index) => (
              <Fragment key={row.key}>
                {showsAll && row.section !== (rows[index - 1]?.section ?? "") && (
                  <tr class="section">
                    <th scope="rowgroup" colSpan={view.bids.length + 1}>
                      <span>{row.section}</span>
                    </th>
                  </tr>
                )}
                <tr data-key={row.key}>
                  <RowHead row={row} withSection={!showsAll} />
                  {view.bids.map((bid) => (
                    <td
                      key={keyOf(bid)}
                      data-bid={bid.name}
                      onFocusIn={() => onShow.set(keyOf(bid), figureOf(bid))}
                    >
                      <Answer row={row} bid={bid} shown={figureOf(bid)} view={view} />
                    </td>
                  ))}
                </tr>
              </Fragment>
            ))}
            <KeptRows bids={view.bids} />
          </tbody>
        </table>
      </div>
      <Unfold isOpen={showsAll} onToggle={setShowsAll}>
        {showsAll ? "Show only the questions that matter now" : `Show ${folded} more questions`}
      </Unfold>
    </>
  );
}

/** Without the folder, which follows the purchase's name. */
function keyOf({ place: [path, number] }: Bid): string {
  return `${path.split("/").at(-1)}/${number}`;
}

function Head({ bid }: { bid: Bid }) {
  const remove = () =>
    change({ action: "remove_bid", place: bid.place }, `${bid.name} is removed.`);
  return (
    <th scope="col">
      <div class="bid-head">
        <span>
          <bdi>{bid.name}</bdi>
          {bid.rejected && <span class="tag note">Rejected</span>}
        </span>
        <button type="button" class="quiet" aria-label={`Remove ${bid.name}`} onClick={remove}>
          Remove
        </button>
      </div>
    </th>
  );
}

/** What came with the bids but is not judged, such as their prices. */
function KeptRows({ bids }: { bids: Bid[] }) {
  const labels = [...new Set(bids.flatMap((bid) => Object.keys(bid.kept)))];
  return (
    <>
      {labels.map((label) => (
        <tr key={label}>
          <th scope="row">
            {label}
            <small>From your file. It is not judged.</small>
          </th>
          {bids.map((bid) => (
            <td key={keyOf(bid)}>{bid.kept[label]}</td>
          ))}
        </tr>
      ))}
    </>
  );
}

function RowHead({ row, withSection }: { row: Row; withSection: boolean }) {
  // "Hardware or firmware" stands in several sections, and means nothing without its own.
  const isNested = withSection && row.key.split(".").length > 3;
  const example = row.kind !== "name" && row.choices.length === 0 && row.example;
  return (
    <th scope="row">
      {isNested ? `${row.section}: ${row.label}` : row.label}
      {row.hint.length > LONGEST_HINT ? (
        <details>
          <summary>What does this mean?</summary>
          <small>{row.hint}</small>
        </details>
      ) : (
        row.kind !== "name" && (
          <small>
            {row.hint} {example && row.kind !== "definition" && <Example text={example} />}
          </small>
        )
      )}
    </th>
  );
}

function Answer({ row, bid, shown, view }: { row: Row; bid: Bid; shown: number; view: View }) {
  const figure = row.perFigure ? shown : 0;
  const { cells, counted } = bid.figures[figure] ?? bid.figures[0];
  const cell = cells[row.key] ?? {};
  const isNested = row.key.split(".").length > 3;
  const name = `${isNested ? `${row.section}: ` : ""}${row.label}, ${bid.name}`;
  const { place } = bid;
  if (row.kind === "definition") {
    const define = (ticked: string[]) => change({ action: "define", place, figure, cells: ticked });
    return (
      <Definition name={name} cell={cell} counted={counted} groups={view.checklist} on={define} />
    );
  }
  return (
    <Entry
      key={figure}
      question={figure > 0 && row.choices.length > 0 ? withUnknown(row) : row}
      cell={cell}
      name={name}
      blank={row.buyersOwn ? "" : "not given"}
      onAnswer={(text) => change({ action: "answer", place, figure, key: row.key, text })}
    />
  );
}

/** An empty cell of a further figure takes the first figure's answer, so silence needs a word. */
function withUnknown(row: Row): Row {
  return { ...row, choices: [...row.choices, "unknown"] };
}
