import { useEffect, useRef, useState, type ReactElement } from "react";
import { Header } from "./shell/header.js";
import { useNotice } from "./shell/notice.js";
import { OpenFile } from "./shell/open-file.js";
import { SearchView } from "./shell/search-view.js";
import { Start } from "./shell/start.js";
import { useNavigation } from "./shell/use-navigation.js";
import "./shell/shell.css";

export function App(): ReactElement {
  const { notice, tell } = useNotice();
  const navigation = useNavigation(tell);
  const { shown, go, open } = navigation;
  const picker = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState<{ file: File; count: number }>();
  const chooseFile = (): void => picker.current?.click();
  const openFile = (file: File): void => {
    setChosen((old) => ({ file, count: (old?.count ?? 0) + 1 }));
    go({ view: "file" });
  };

  // The control that led here has gone, so the keyboard starts from the new view.
  useEffect(() => {
    if (document.activeElement === document.body) document.querySelector("main")?.focus({ preventScroll: true });
  }, [shown]);

  return (
    <div
      className="frame"
      onDragOver={(event) => event.dataTransfer.types.includes("Files") && event.preventDefault()}
      onDrop={(event) => {
        const file = event.dataTransfer.files.item(0);
        if (!file) return;
        event.preventDefault();
        openFile(file);
      }}
    >
      {shown?.opened && (
        <SearchView key={shown.opened.id} opened={shown.opened} {...navigation} {...{ chooseFile, tell }} />
      )}
      {shown && !shown.opened && (
        <>
          <Header {...{ go, chooseFile }} />
          {shown.route.view === "file" && chosen ? (
            <OpenFile key={chosen.count} file={chosen.file} {...{ open, chooseFile }} />
          ) : (
            <Start {...navigation} chooseFile={chooseFile} />
          )}
        </>
      )}
      <input
        ref={picker}
        type="file"
        hidden
        accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.ods,.numbers,.json"
        onChange={({ target }) => {
          if (target.files?.[0]) openFile(target.files[0]);
          target.value = "";
        }}
      />
      {notice}
    </div>
  );
}
