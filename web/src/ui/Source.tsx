import { useEffect, useRef, useState } from "preact/hooks";
import type { Bid } from "../messages";
import { pictureOf } from "../pdf/client";
import type { Picture, Wish } from "../pdf/messages";
import { say } from "../say";
import { Dialog } from "./Dialog";
import { Quotes } from "./Quotes";

interface Props {
  bid: Bid;
  pdf: Uint8Array;
  /** Left out if the claim needs no confirming, or cannot have it yet. */
  onConfirm: (() => void) | undefined;
  onClose: () => void;
}

/** What was read, beside the whole of each page, so that headings and footnotes are in view. */
export function Source({ bid, pdf, onConfirm, onClose }: Props) {
  const action = onConfirm && { label: say("Confirm"), run: onConfirm };
  return (
    <Dialog title={bid.name} wide action={action} onClose={onClose}>
      <div class="source">
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must scroll it */}
        <section class="pages" tabIndex={0} aria-label={say("The data sheet")}>
          {bid.pictures.map((wish, index) => (
            <Page key={wish.page} pdf={pdf} wish={wish} isFirst={index === 0} />
          ))}
        </section>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must scroll it */}
        <section class="as-read" tabIndex={0} aria-label={say("What was read")}>
          <p>{say("Does the page say this? Look at its headings and footnotes too.")}</p>
          {bid.figures.map((figure, number) => (
            <p key={number} class="figure">
              <b>{figure.amount || say("No figure")}</b>
              <span class="terms">{figure.terms}</span>
              {Object.values(figure.cells)
                .flatMap((cell) => cell?.unread ?? [])
                .map(({ key, words }) => (
                  <span key={key} class="caution">
                    {say("Not understood: “{words}”", { words })}
                  </span>
                ))}
              <Quotes quotes={figure.quotes} />
            </p>
          ))}
        </section>
      </div>
    </Dialog>
  );
}

function Page({ pdf, wish, isFirst }: { pdf: Uint8Array; wish: Wish; isFirst: boolean }) {
  const [picture, setPicture] = useState<Picture | null | undefined>();
  const canvas = useRef<HTMLCanvasElement>(null);
  const { page } = wish;
  useEffect(() => {
    void pictureOf(pdf, wish).then(setPicture);
  }, [pdf, JSON.stringify(wish)]);
  useEffect(() => {
    if (!picture || !canvas.current) return;
    canvas.current
      .getContext("2d")
      ?.putImageData(new ImageData(picture.pixels, picture.width), 0, 0);
    const mark = isFirst && canvas.current.parentElement?.querySelector("mark");
    if (mark) mark.scrollIntoView({ block: "center", inline: "center" });
  }, [picture, isFirst]);
  if (picture === undefined) return <p role="status">{say("Drawing page {page}…", { page })}</p>;
  if (picture === null) {
    return (
      <p class="notice warn">
        {say("Page {page} cannot be drawn. Open the PDF itself.", { page })}
      </p>
    );
  }
  const { width, height, marks } = picture;
  const share = (part: number, whole: number) => `${(100 * part) / whole}%`;
  return (
    <>
      {marks.some((own) => own.length === 0) && (
        <p class="notice warn">{say("A figure could not be marked on page {page}.", { page })}</p>
      )}
      <div class="picture" role="img" aria-label={say("Page {page}", { page })}>
        <canvas ref={canvas} width={width} height={height} />
        {marks.flat().map((box) => (
          <mark
            key={box}
            style={{
              left: share(box.left, width),
              top: share(box.top, height),
              width: share(box.right - box.left, width),
              height: share(box.bottom - box.top, height),
            }}
          />
        ))}
      </div>
    </>
  );
}
