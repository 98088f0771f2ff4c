import type { Quote } from "../messages";

export function Quotes({ quotes }: { quotes: Quote[] }) {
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
