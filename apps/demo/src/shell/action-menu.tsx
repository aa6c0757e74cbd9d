import { useId, useState, type CSSProperties, type ReactElement } from "react";

export interface Action {
  readonly label: string;
  readonly detail?: string;
  /** Whether a line parts it from the actions above. */
  readonly isApart?: boolean;
  readonly run: () => void;
}

interface Props {
  label: string;
  className?: string;
  /** Called only while the menu is open. */
  actions: () => Action[];
}

/** A button that opens a list of actions, in the browser's own popover, which closes on Escape or a press outside. */
export function ActionMenu({ label, className = "menu-button", actions }: Props): ReactElement {
  const id = useId();
  const [place, setPlace] = useState<CSSProperties>();
  const under = (): CSSProperties => {
    const { bottom, right } = document.getElementById(`${id}button`)!.getBoundingClientRect();
    return {
      top: bottom + scrollY + 6,
      right: Math.max(12, Math.min(innerWidth - 280, document.documentElement.clientWidth - right)),
    };
  };
  return (
    <>
      <button id={`${id}button`} className={className} popoverTarget={id}>
        {label}
      </button>
      <div
        id={id}
        popover="auto"
        className="menu"
        role="group"
        aria-label={label}
        style={place}
        onBeforeToggle={({ newState }) => setPlace(newState === "open" ? under() : undefined)}
      >
        {place &&
          actions().map(({ label, detail, isApart, run }, index) => (
            <button
              key={index}
              className={isApart ? "apart" : undefined}
              onClick={() => {
                document.getElementById(id)!.hidePopover();
                run();
              }}
            >
              {label}
              {detail && <small>{detail}</small>}
            </button>
          ))}
      </div>
    </>
  );
}
