import { useLayoutEffect } from "preact/hooks";
import { download, undo } from "../actions";
import type { View } from "../messages";
import { say } from "../say";
import { isUnsaved, type State, useStore } from "../store";
import { Answer } from "./Answer";
import { Asking } from "./Asking";
import { Bids } from "./Bids";
import { Buying } from "./Buying";
import { Decision } from "./Decision";
import { Footer } from "./Footer";
import { Jump } from "./jumping";
import { LanguageSwitch } from "./LanguageSwitch";
import { Letters } from "./Letters";
import { NewBid } from "./NewBid";
import { Notices } from "./Notices";
import { StatusBar } from "./StatusBar";
import { Welcome } from "./Welcome";

export function App() {
  const state = useStore();
  const view = state.shown?.view;
  useLayoutEffect(() => {
    document.documentElement.lang = state.language;
    document.title = `${say("Can these MTBF figures be fairly compared?")} · mtbflint`;
  }, [state.language]);
  return (
    <div class="page" data-engine={state.engine} data-busy={state.busy ? "" : undefined}>
      <Header state={state} />
      <main>
        {view ? <Purchase view={view} state={state} /> : <Welcome state={state} />}
        <NewBid />
        {state.asking && <Asking key={state.asking} asking={state.asking} />}
      </main>
      <Footer version={state.version} />
      <StatusBar state={state} />
    </div>
  );
}

function Header({ state }: { state: State }) {
  const parts = {
    bids: say("Claims"),
    buying: say("Purchase"),
    answer: say("Answer"),
    "for-vendors": say("Vendors"),
    decision: say("Decision"),
  };
  return (
    <header class="top">
      <p class="brand">mtbflint</p>
      {state.shown && (
        <nav aria-label={say("Steps")}>
          {Object.entries(parts).map(([id, name], index) => (
            <Jump key={id} to={`#${id}`}>
              {index + 1} {name}
            </Jump>
          ))}
        </nav>
      )}
      <div class="buttons">
        {state.history.length > 0 && (
          <button type="button" class="quiet" onClick={undo}>
            {say("Undo")}
          </button>
        )}
        {state.shown && (
          <button type="button" onClick={() => download({ what: "saved" })}>
            {isUnsaved(state) ? say("Save") : say("Saved ✓")}
          </button>
        )}
        <LanguageSwitch language={state.language} />
      </div>
    </header>
  );
}

function Purchase({ view, state }: { view: View; state: State }) {
  return (
    <>
      <h1 class="unseen">{say("Compare your vendors’ MTBF claims")}</h1>
      <Bids view={view}>
        <Notices notices={state.notices} />
      </Bids>
      {view.buying && <Buying buying={view.buying} />}
      <Answer view={view} />
      <Letters key={state.language} view={view} language={state.language} />
      <Decision view={view} />
    </>
  );
}
