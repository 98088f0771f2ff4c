import { say } from "../say";

export function LanguageSwitch() {
  return <select aria-label={say("Language")} />;
}
