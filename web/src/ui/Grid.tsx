import { Fragment } from "preact";
import { useRef, useState } from "preact/hooks";
import { change } from "../actions";
import type { Bid, Row, View } from "../messages";
import { colon, say, sayCount } from "../say";
import { Definition } from "./Definition";
import { Entry } from "./Entry";
import { Figures } from "./Figures";
import { Unfold } from "./Unfold";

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
        {say("There are {count} claims. Scroll sideways to see them all.", {
          count: view.bids.length,
        })}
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
              <th scope="row">{say("What it states")}</th>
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
                      <Dismissals row={row} bid={bid} shown={figureOf(bid)} />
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
        {showsAll
          ? say("Show only the questions that matter now")
          : sayCount(folded, "Show {count} more question", "Show {count} more questions")}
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
    change(
      { action: "remove_bid", place: bid.place },
      say("{name} is removed.", { name: bid.name }),
    );
  return (
    <th scope="col">
      <div class="bid-head">
        <span>
          <bdi>{bid.name}</bdi>
          {bid.rejected && <span class="tag note">{say("Rejected")}</span>}
        </span>
        <button
          type="button"
          class="quiet"
          aria-label={say("Remove {name}", { name: bid.name })}
          onClick={remove}
        >
          {say("Remove")}
        </button>
      </div>
    </th>
  );
}

/** What came with the bids but is not judged, such as a table's other columns. */
function KeptRows({ bids }: { bids: Bid[] }) {
  const labels = [...new Set(bids.flatMap((bid) => Object.keys(bid.kept)))];
  return (
    <>
      {labels.map((label) => (
        <tr key={label}>
          <th scope="row">
            {label}
            <small>{say("From your file. It is not judged.")}</small>
          </th>
          {bids.map((bid) => (
            <td key={keyOf(bid)}>{bid.kept[label]}</td>
          ))}
        </tr>
      ))}
    </>
  );
}

/** "Hardware or firmware" stands in several sections, and means nothing without its own. */
function fullLabel(row: Row): string {
  return row.key.split(".").length > 3 ? `${row.section}${colon()} ${row.label}` : row.label;
}

function RowHead({ row, withSection }: { row: Row; withSection: boolean }) {
  const { example } = row;
  const hasExample = example && row.kind !== "definition" && row.choices.length === 0;
  return (
    <th scope="row">
      <details>
        <summary>{withSection ? fullLabel(row) : row.label}</summary>
        <small>
          {row.hint} {hasExample && say("Example: {example}", { example })}
        </small>
      </details>
    </th>
  );
}

/** For each run of unread words in a cell, the press that settles it. */
function Dismissals({ row, bid, shown }: { row: Row; bid: Bid; shown: number }) {
  const figure = row.perFigure ? shown : 0;
  const { place } = bid;
  const done = say("The words are kept in the claim’s notes.");
  return (
    <>
      {bid.figures[figure]?.cells[row.key]?.unread?.map(({ key, words }) => (
        <button
          key={key}
          type="button"
          class="suggestion"
          title={words}
          onClick={() => change({ action: "dismiss", place, figure, key }, done)}
        >
          {say("These words change nothing")}
        </button>
      ))}
    </>
  );
}

function Answer({ row, bid, shown, view }: { row: Row; bid: Bid; shown: number; view: View }) {
  const figure = row.perFigure ? shown : 0;
  const { cells, counted } = bid.figures[figure] ?? bid.figures[0];
  const cell = cells[row.key] ?? {};
  const name = `${fullLabel(row)}, ${bid.name}`;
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
      blank={row.buyersOwn ? "" : say("not given")}
      onAnswer={(text) => change({ action: "answer", place, figure, key: row.key, text })}
    />
  );
}

/** An empty cell of a further figure takes the first figure's answer, so silence needs a word. */
function withUnknown(row: Row): Row {
  const names = { ...row.names, unknown: say("unknown") };
  return { ...row, choices: [...row.choices, "unknown"], names };
}
