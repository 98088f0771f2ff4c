import type { Quote } from "../messages";
import { colon } from "../say";

export function Quotes({ quotes }: { quotes: Quote[] }) {
  return (
    <>
      {quotes.map((quote) => (
        <span key={quote} class="quote">
          <i>{quote.place + colon()}</i> <q>{quote.passage}</q>
        </span>
      ))}
    </>
  );
}
