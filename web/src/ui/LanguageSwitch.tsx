import { useState } from "preact/hooks";
import { speak } from "../actions";
import { LANGUAGES, type Language } from "../languages";
import { say } from "../say";

interface Props {
  id?: string;
  /** Its name for a screen reader, unless a label points to `id`. */
  name?: string;
  language: Language;
  onPick: (language: Language) => void;
}

/** Each language goes by its own name, so that it can be found from any other. */
export function LanguageList({ id, name, language, onPick }: Props) {
  return (
    <select
      id={id}
      class="languages"
      aria-label={name}
      value={language}
      onChange={(event) => onPick(event.currentTarget.value as Language)}
    >
      {Object.entries(LANGUAGES).map(([code, own]) => (
        <option key={code} value={code} lang={code}>
          {own.name}
        </option>
      ))}
    </select>
  );
}

export function LanguageSwitch({ language }: { language: Language }) {
  // What was picked outlives a redraw, or a second arrow key would start from the old language.
  const [picked, setPicked] = useState<Language | null>(null);
  const pick = async (wanted: Language) => {
    setPicked(wanted);
    await speak(wanted);
    setPicked((now) => (now === wanted ? null : now));
  };
  return <LanguageList name={say("Language")} language={picked ?? language} onPick={pick} />;
}
