import type { Draft } from "@pandora-search/worksheet";
import Papa from "papaparse";
import { useLayoutEffect, useMemo, useRef, useState, type ReactElement } from "react";
import { flushSync } from "react-dom";
import { columnOf } from "../draft/cells.js";
import type { Edit } from "../draft/edits.js";
import { kindOf } from "../kinds/kinds.js";
import { currencyOf } from "../draft/currency.js";
import { NoteList } from "./note-list.js";
import type { PlacedNote } from "./notes.js";
import { OptionCard } from "./option-card.js";
import { layoutOf } from "./option-fields.js";
import { OptionTable, TableRow } from "./option-table.js";
import { PasteColumns } from "./paste-columns.js";
import { startsWithHeader, withBlock, withNamedColumns, withWorksheet, type Pasted } from "./paste.js";
import { fixRelativeDates } from "./relative-dates.js";
import type { RowActions } from "./row-props.js";
import { withGuesses, withoutRow } from "./rows.js";

/** Only one page of rows is drawn, which keeps typing smooth in a long list. */
const PAGE = 40;
const MOST_CARDS = 20;
const BLANK: string[] = [];

interface Props {
  readonly draft: Draft;
  readonly edit: Edit;
  readonly tell: (message: string) => void;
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
  const [pasted, setPasted] = useState<Pasted>();
  // Part of each row's key, so that half-typed text does not pass to the row that moves up after a removal.
  const [removals, setRemovals] = useState(0);
  const section = useRef<HTMLElement>(null);
  const latest = useRef(props);
  useLayoutEffect(() => void (latest.current = props));
  const sign = currencyOf(draft);
  const layout = useMemo(() => layoutOf(draft), [header, draft.search, kind, sign]);
  const byRow = useMemo(() => {
    const grouped = new Map<number | undefined, PlacedNote[]>();
    for (const note of notes) grouped.set(note.row, [...(grouped.get(note.row) ?? []), note]);
    return grouped;
  }, [notes]);

  const { actions, put } = useMemo(() => {
    const change: Edit = (how, field) => latest.current.edit((old) => withGuesses(old, how), field);
    const fixDates = (numbers: number[]): void =>
      void fixRelativeDates(latest.current.draft, numbers, latest.current.edit, latest.current.tell);
    const put = (cells: Pasted, columns?: string[]): void => {
      flushSync(() => {
        setPasted(undefined);
        change((old) => (columns ? withNamedColumns(old, cells, columns) : withBlock(old, cells)));
      });
      fixDates(cells.block.slice(0, PAGE).map((_, down) => cells.row + down));
    };
    const paste = async (text: string, row: number, column: number): Promise<void> => {
      const block = Papa.parse<string[]>(text.replace(/\r?\n$/, ""), { delimiter: "\t" }).data;
      const cells = { block, row, column };
      if (block[0].length > 1 && startsWithHeader(block)) {
        const isKnown = block[0].every((name) => columnOf(latest.current.draft, name) >= 0);
        return isKnown ? put(cells, block[0]) : setPasted(cells);
      }
      const sheet = await import("./lazy-reader.js").then(({ readDraft }) => readDraft(text)).catch(() => undefined);
      if (!sheet) return put(cells);
      latest.current.edit((old) => withWorksheet(old, sheet));
      latest.current.tell("The pasted worksheet replaced the options. Undo brings them back.");
    };
    const actions: RowActions = {
      change,
      leave: (row) => fixDates([row]),
      remove: (row) => {
        change((old) => withoutRow(old, row));
        setRemovals((count) => count + 1);
        section.current?.querySelector<HTMLElement>(".add-option")?.focus({ preventScroll: true });
      },
      paste: (event, row, column) => {
        const text = event.clipboardData.getData("text/plain");
        if (!/[\t\n]/.test(text.trim())) return;
        event.preventDefault();
        void paste(text, row, column);
      },
    };
    return { actions, put };
  }, []);

  const goTo = (row: number, column = 0): void => {
    flushSync(() => setPage(Math.floor(row / PAGE)));
    section.current?.querySelectorAll<HTMLElement>(`[data-row="${row}"] input`)[isTable ? column : 0]?.focus();
  };
  const add = (): void => {
    flushSync(() => props.edit((old) => ({ ...old, rows: [...(old.rows.length > 0 ? old.rows : [[]]), []] })));
    goTo(rows.length);
  };
  const fields = [...layout.main, ...layout.more]
    .flat()
    .filter((field, i, all) => all.findIndex(({ name }) => name === field.name) === i);
  const guess = (heading: string, index: number): string => {
    const known = fields.find(({ name }) => columnOf({ header: [heading], rows: [] }, name) === 0);
    return known?.name ?? (index === 0 ? "name" : "");
  };
  const drawn = rows.slice(page * PAGE, (page + 1) * PAGE).map((cells, index) => {
    const row = page * PAGE + index;
    const shared = { row, cells, header, actions, notes: byRow.get(row), shape: shapes?.get(row) };
    const key = `${removals}-${row}`;
    return isTable ? (
      <TableRow key={key} {...shared} />
    ) : (
      <OptionCard key={key} {...shared} layout={layout} noun={option} />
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
      {!isTable && <p className="inputs-hint">{kind.card.hint}</p>}
      {pasted && (
        <PasteColumns
          pasted={pasted}
          guesses={pasted.block[0].map(guess)}
          choices={{
            ...Object.fromEntries(fields.map(({ name, label }) => [name, label])),
            low: "Lowest possible",
            likely: "Most likely",
            high: "Highest possible",
          }}
          onColumns={(columns) => put(pasted, columns)}
          onNoHeader={() => put(pasted)}
          onCancel={() => setPasted(undefined)}
        />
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
                Row {row + 1}
                {column !== undefined && `, ${header[column]}`}
              </button>
            )
          }
        />
      </div>
    </section>
  );
}
