import type { ReactElement } from "react";
import { DaysField } from "./days-field.js";
import { ChoiceField, TextField, type ControlProps } from "./field.js";
import { PartsField } from "./parts-field.js";
import { StarsField } from "./stars-field.js";

/** The control that suits a field. */
export function Control(props: ControlProps): ReactElement {
  if (props.parts) return <PartsField {...props} parts={props.parts} />;
  if (props.control === "stars") return <StarsField {...props} />;
  if (props.choices) return <ChoiceField {...props} />;
  return props.control === "days" ? <DaysField {...props} /> : <TextField {...props} />;
}
