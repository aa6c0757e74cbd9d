import { lazy, Suspense, useLayoutEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { cellOf, columnOf } from "../draft/cells.js";
import type { Edit } from "../draft/edits.js";
import type { PageDraft } from "../draft/page-draft.js";
import type { Target } from "../intake/clipboard.js";
import { kindOf } from "../kinds/kinds.js";
import { usesStars, withStarsSwitched } from "../kinds/stars.js";
import { NoteList } from "./note-list.js";
import type { PlacedNote } from "./notes.js";
import { OptionCard } from "./option-card.js";
import { layoutOf, targetsOf } from "./option-fields.js";
import { OptionTable, TableRow } from "./option-table.js";
import { fixRelativeDates } from "./relative-dates.js";
import type { RowActions } from "./row-props.js";
import { withoutRow } from "./rows.js";

const Intake = lazy(() => import("../intake/intake.js"));

/** Only one page of rows is drawn, which keeps typing smooth in a long list. */
const PAGE = 40;
const MOST_CARDS = 20;
const BLANK: string[] = [];

interface Props {
  readonly draft: PageDraft;
  readonly edit: Edit;
  readonly tell: (message: string) => void;
  /** Makes a change that loses something typed, with a notice that offers to undo it. */
  readonly commit: (change: (draft: PageDraft) => PageDraft, news: string) => void;
  readonly revised?: Map<number, string>;
  readonly notes: PlacedNote[];
  readonly shapes?: Map<number, number[]>;
}

/** The options, as cards or as a table. */
export function Options(props: Props): ReactElement {
  const { draft, notes, shapes } = props;
  const { header } = draft;
  const kind = kindOf(draft);
  const { option, options } = kind.nouns;
  const rows = draft.rows.length > 0 ? draft.rows : [BLANK];
  const [wantsTable, setTable] = useState<boolean>();
  const isTable = wantsTable ?? rows.length > MOST_CARDS;
  const [wantedPage, setPage] = useState(0);
  const lastPage = Math.ceil(rows.length / PAGE) - 1;
  const page = Math.min(wantedPage, lastPage);
  const [pasted, setPasted] = useState<File>();
  // Part of each row's key, so that half-typed text does not pass to the row that moves up after a removal.
  const [removals, setRemovals] = useState(0);
  const section = useRef<HTMLElement>(null);
  const latest = useRef(props);
  useLayoutEffect(() => void (latest.current = props));
  const layout = useMemo(
    () => layoutOf(draft),
    [header, draft.search, draft.settings.decimal, draft.usualValue, usesStars(draft), kind],
  );
  const byRow = useMemo(() => {
    const grouped = new Map<number | undefined, PlacedNote[]>();
    for (const note of notes) grouped.set(note.row, [...(grouped.get(note.row) ?? []), note]);
    return grouped;
  }, [notes]);

  const actions = useMemo((): RowActions => {
    const fixDates = (numbers: number[]): void =>
      void fixRelativeDates(latest.current.draft, numbers, latest.current.edit, latest.current.tell);
    const paste = async (text: string, html: string, row: number, targets: Target[]): Promise<void> => {
      const { pasteOf, withBlock } = await import("../intake/clipboard.js");
      const found = pasteOf(text, html, targets);
      if ("table" in found) return setPasted(new File([found.table], "The pasted table"));
      const block = "text" in found ? [[found.text]] : found.block;
      flushSync(() =>
        latest.current.commit(
          (old) => withBlock(old, block, row, targets),
          `Pasted into “${targets[0].label}”${block.length > 1 ? `, on ${block.length} options` : ""}.`,
        ),
      );
      fixDates([...block.slice(0, PAGE).keys()].map((down) => row + down));
    };
    return {
      change: (...change) => latest.current.edit(...change),
      leave: (row) => fixDates([row]),
      remove: (row) => {
        latest.current.commit(
          (old) => withoutRow(old, row),
          `${cellOf(latest.current.draft, row, "name") || "An option with no name"} is removed.`,
        );
        setRemovals((count) => count + 1);
        section.current?.querySelector<HTMLElement>(".add-option")?.focus({ preventScroll: true });
      },
      paste: (event, row, column) => {
        const text = event.clipboardData.getData("text/plain");
        if (!/[\t\r\n]/.test(text.trim())) return;
        event.preventDefault();
        const targets = targetsFrom(
          latest.current.draft,
          column,
          Number((event.target as HTMLElement).dataset.part ?? 0),
        );
        void paste(text, event.clipboardData.getData("text/html"), row, targets);
      },
    };
  }, []);

  const goTo = (row: number, column = 0): void => {
    flushSync(() => setPage(Math.floor(row / PAGE)));
    section.current?.querySelectorAll<HTMLElement>(`[data-row="${row}"] input`)[isTable ? column : 0]?.focus();
  };
  const add = (): void => {
    flushSync(() => props.edit((old) => ({ ...old, rows: [...(old.rows.length > 0 ? old.rows : [[]]), []] })));
    goTo(rows.length);
  };
  const fields = [...layout.main, ...layout.more, ...layout.history, ...layout.rest]
    .flat()
    .filter(({ write }) => !write)
    .filter((field, i, all) => all.findIndex(({ name }) => name === field.name) === i);
  const drawn = rows.slice(page * PAGE, (page + 1) * PAGE).map((cells, index) => {
    const row = page * PAGE + index;
    const shared = { row, cells, header, actions, notes: byRow.get(row), shape: shapes?.get(row) };
    const key = `${removals}-${row}`;
    return isTable ? (
      <TableRow key={key} {...shared} />
    ) : (
      <OptionCard key={key} {...shared} layout={layout} noun={option} revised={props.revised?.get(row)} />
    );
  });
  const isListed = ({ row, column }: PlacedNote): boolean =>
    row === undefined ||
    Math.floor(row / PAGE) !== page ||
    (isTable && (column === undefined || Boolean(rows[row]?.[column]) || rows.length > row + 1));

  return (
    <section className="card" aria-labelledby="options-heading" ref={section}>
      <div className="inputs-head">
        <h2 id="options-heading">Your {options}</h2>
        <button className="quiet" onClick={() => setTable(!isTable)}>
          {isTable ? "Show as cards" : "Show as table"}
        </button>
      </div>
      {!isTable && <p className="inputs-hint">{kind.card.hint(draft)}</p>}
      {pasted && (
        <Suspense>
          <Intake
            file={pasted}
            into={{ draft, targets: targetsOf(layout) }}
            onCancel={() => setPasted(undefined)}
            onDone={(next, change) => {
              setPasted(undefined);
              props.commit(() => next, change);
              void fixRelativeDates(next, [...next.rows.slice(-PAGE).keys()], props.edit, props.tell);
            }}
          />
        </Suspense>
      )}
      {isTable ? (
        <OptionTable
          header={header}
          absent={[...fields.map(({ name }) => name), "low", "likely", "high"].filter(
            (name) => columnOf(draft, name) < 0,
          )}
          notes={byRow.get(undefined) ?? []}
          edit={props.edit}
        >
          {drawn}
        </OptionTable>
      ) : (
        drawn
      )}
      <div className="buttons">
        <button className="add-option" onClick={add}>
          Add {/^[aeiou]/.test(option) ? "an" : "a"} {option}
        </button>
        {kind.hasStars && draft.guessed && (
          <button
            className="quiet"
            onClick={() =>
              props.commit(
                withStarsSwitched,
                `The ${options} are now rated in ${usesStars(draft) ? "money" : "stars"}.`,
              )
            }
          >
            {usesStars(draft) ? "Use money, not stars" : "Use stars"}
          </button>
        )}
        {lastPage > 0 && (
          <>
            <button disabled={page === 0} onClick={() => setPage(page - 1)}>
              Previous
            </button>
            Rows {page * PAGE + 1}–{Math.min(rows.length, (page + 1) * PAGE)} of {rows.length}
            <button disabled={page === lastPage} onClick={() => setPage(page + 1)}>
              Next
            </button>
          </>
        )}
      </div>
      <div aria-live="polite">
        <NoteList
          notes={notes.filter(isListed)}
          placeOf={({ row, column }) =>
            row !== undefined && (
              <button className="quiet" onClick={() => goTo(row, column)}>
                {isTable ? `Row ${row + 1}` : cellOf(draft, row, "name") || `${option} ${row + 1}`}
                {column !== undefined && `, ${isTable ? header[column] : layout.labels.get(column)}`}
              </button>
            )
          }
        />
      </div>
    </section>
  );
}

/** The places that a paste fills: from a column of the table on, or from a part of a card's field. */
function targetsFrom(draft: PageDraft, column: number | string, part: number): Target[] {
  if (typeof column === "number")
    return draft.header.slice(column).map((header, across) => ({
      name: column + across === columnOf(draft, "name") ? "name" : header,
      label: header,
    }));
  const layout = layoutOf(draft);
  const targets = targetsOf(layout);
  const first = targets.findIndex((target) => target.name === column && (target.part ?? 0) === part);
  return first < 0
    ? [{ name: column, label: layout.labels.get(columnOf(draft, column)) ?? column }]
    : targets.slice(first);
}
