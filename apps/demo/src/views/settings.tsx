import type { Draft, DraftSetting } from "@pandora-search/worksheet";
import type { ChangeEvent, ReactElement } from "react";
import { withSetting, type Edit } from "../search/edits.js";
import type { PlacedRemark } from "../solving/messages.js";

interface Field {
  name: DraftSetting;
  label: string;
  placeholder?: string;
  choices?: Record<string, string>;
}

const FIELDS: Field[] = [
  { name: "goal", label: "Goal", choices: { "": "High value", min: "Low price" } },
  { name: "fallback", label: "Fallback (take none)", placeholder: "0" },
  { name: "today", label: "Today", placeholder: "automatic" },
  { name: "per day", label: "Inspections a day", placeholder: "1" },
  { name: "workdays", label: "Workdays", placeholder: "Mon-Fri" },
  { name: "date order", label: "Date order", choices: { "": "Automatic", dmy: "Day first", mdy: "Month first" } },
  { name: "decimal", label: "Decimal mark", choices: { "": "Automatic", point: "Point", comma: "Comma" } },
];

export function Settings({
  settings,
  mistakes,
  edit,
}: {
  settings: Draft["settings"];
  mistakes: PlacedRemark[];
  edit: Edit;
}): ReactElement {
  return (
    <div className="settings">
      {FIELDS.map(({ name, label, placeholder, choices }) => {
        const text = settings[name] ?? "";
        const value = name === "goal" && text === "max" ? "" : text;
        const mistake = mistakes.find(({ setting }) => setting === name);
        const shared = {
          value,
          "aria-invalid": mistake !== undefined,
          onChange: ({ target: { value: typed } }: ChangeEvent<HTMLInputElement | HTMLSelectElement>) =>
            edit((draft) => withSetting(draft, name, typed), name),
        };
        return (
          <label key={name}>
            {label}
            {choices ? (
              <select {...shared}>
                {/* A file may spell a choice in its own way. */}
                {Object.entries({ [value]: value, ...choices }).map(([choice, words]) => (
                  <option key={choice} value={choice}>
                    {words}
                  </option>
                ))}
              </select>
            ) : (
              <input {...shared} placeholder={placeholder} />
            )}
          </label>
        );
      })}
    </div>
  );
}
