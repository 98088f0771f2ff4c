export type Reason = "timeout" | "crash" | "unsupported";

/** The engine gave no answer. The message is for a bug report, and not for the buyer. */
export class EngineStopped extends Error {
  override readonly name = "EngineStopped";
  readonly reason: Reason;

  constructor(reason: Reason, detail: string = reason) {
    super(detail);
    this.reason = reason;
  }
}
