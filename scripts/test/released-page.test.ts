import { afterEach, describe, expect, test, vi } from "vitest";
import { interpretTable, tableOfDraft } from "../../packages/worksheet/dist/index.js";
import * as second from "./released/0.1.0/meaning.js";
import * as first from "./released/meaning.js";

// The only tie to the page's code. When that moves, change this and nothing below.
const { carriesSearch, draftInLink, currentId, keptSearches, recall } = {
  ...(await import("../../apps/demo/src/search/link.js")),
  ...(await import("../../apps/demo/src/search/store.js")),
};

const versions = [
  { version: 1, ...first.recorded("page"), systemDate: first.systemDate, meaningOf: first.worksheetMeaning },
  { version: 2, ...second.recorded("page"), systemDate: second.systemDate, meaningOf: second.editedMeaning },
];

/** As in a browser, the stored items are the object's own keys. */
function openBrowser(storage) {
  const methods = {
    getItem: (key) => (Object.hasOwn(items, key) ? items[key] : null),
    setItem: (key, value) => void (items[key] = String(value)),
    removeItem: (key) => void delete items[key],
    key: (index) => Object.keys(items)[index] ?? null,
    get length() {
      return Object.keys(items).length;
    },
  };
  const items = Object.assign(Object.create(methods), storage);
  vi.stubGlobal("localStorage", items);
}
afterEach(() => vi.unstubAllGlobals());

describe.each(versions)("version $version", ({ storage, current, searches, systemDate, meaningOf }) => {
  function expectWhole(opened, { draft, meaning }) {
    expect(opened).toMatchObject(draft);
    // A search that was saved half typed has cells, but no meaning yet.
    if (meaning) expect(meaningOf(interpretTable(tableOfDraft(opened), { systemDate }))).toEqual(meaning);
  }

  test("the page lists every saved search, and returns to the one that was open", () => {
    openBrowser(storage);
    expect(
      keptSearches()
        .map(({ id }) => id)
        .sort(),
    ).toEqual(searches.map(({ id }) => id).sort());
    expect(currentId()).toBe(current);
  });

  test.each(searches)("the saved search $name opens whole", (search) => {
    openBrowser(storage);
    expectWhole(recall(search.id), search);
  });

  test.each(searches)("the link to $name opens whole", async (search) => {
    expect(carriesSearch(search.fragment)).toBe(true);
    expectWhole(await draftInLink(search.fragment), search);
  });
});
