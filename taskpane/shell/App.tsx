import { FluentProvider, makeStyles, tokens } from "@fluentui/react-components";
import { type ComponentType, type ReactElement, useEffect, useMemo, useState, useSyncExternalStore } from "react";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Place } from "../excel";
import { getHost, watchHost, whenRowIsAskedFor } from "../excel/host";
import { TWO_COLUMNS } from "../parts/layout";
import { onDemand } from "../parts/on-demand";
import { calculate } from "../form/calculation";
import { readRow } from "../size/read-row";
import { SizeTab } from "../size/SizeTab";
import { useOwnCatalogue } from "../state/own-catalogue";
import { type OpenList, type Pane, PaneContext, type TabName } from "../state/pane";
import { panelId, TabBar, tabId } from "./TabBar";
import { TaskBar } from "./TaskBar";
import { DARK, LIGHT } from "./theme";
import { useTasks } from "../state/use-tasks";
import { useWork } from "../state/use-work";

const TABS: Record<TabName, ComponentType> = {
  Size: SizeTab,
  Catalogue: onDemand(async () => (await import("../catalogue/CatalogueTab")).CatalogueTab),
  List: onDemand(async () => (await import("../list/ListTab")).ListTab),
  Share: onDemand(async () => (await import("../share/ShareTab")).ShareTab),
  Functions: onDemand(async () => (await import("../help/FunctionsTab")).FunctionsTab),
};
const TAB_NAMES = Object.keys(TABS) as TabName[];

const useStyles = makeStyles({
  app: {
    height: "100%",
    display: "flex",
    flexDirection: "column",
    fontSize: "13px",
    lineHeight: "18px",
    overflowWrap: "anywhere",
    "& :where(h1, h2, h3, p, ul, ol, dl, dd, figure)": { margin: 0 },
  },
  header: {
    display: "flex",
    alignItems: "center",
    padding: "2px 4px 0",
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    [TWO_COLUMNS]: { padding: "6px 20px 4px", gap: "20px" },
  },
  // A narrow pane has Excel's own title above it.
  title: {
    position: "absolute",
    clipPath: "inset(50%)",
    pointerEvents: "none",
    display: "flex",
    alignItems: "center",
    gap: "8px",
    fontSize: tokens.fontSizeBase400,
    fontWeight: tokens.fontWeightSemibold,
    [TWO_COLUMNS]: { position: "static", clipPath: "none" },
  },
  alert: {
    padding: "4px 12px",
    color: tokens.colorPaletteRedForeground1,
    backgroundColor: tokens.colorPaletteRedBackground1,
    fontSize: tokens.fontSizeBase200,
  },
  main: { flexGrow: 1, minHeight: 0 },
  panel: {
    containerType: "size",
    position: "relative",
    height: "100%",
    overflowY: "auto",
    scrollPadding: "170px 0 56px",
  },
});

export function App(): ReactElement {
  const styles = useStyles();
  const host = useSyncExternalStore(watchHost, getHost);
  const tasks = useTasks();
  // A tab that has been opened stays mounted, and so keeps what was typed into it.
  const [[tab, ...earlierTabs], setTabs] = useState<[TabName, ...TabName[]]>(["Size"]);
  const [openName, setOpenName] = useState("");
  const [list, setList] = useState<OpenList>();
  const [place, setPlace] = useState<Place>("selection");
  const ownKeeper = useOwnCatalogue(host.kind === "excel", tab);
  const own = list?.own ?? ownKeeper.kept;
  const catalogue = own?.catalogue ?? BUILT_IN;
  const { work, isWaiting, change, trouble } = useWork(host, catalogue);
  const { draft } = work;
  const calculation = useMemo(() => calculate(draft, catalogue), [draft, catalogue]);

  const showTab = (next: TabName): void => {
    setTabs((tabs) => [next, ...tabs.filter((other) => other !== next)]);
    tasks.dismiss();
    // The button that led here is about to be hidden.
    document.getElementById(tabId(next))?.focus();
  };
  const pane: Pane = {
    host,
    inExcel: host.kind === "excel",
    run: tasks.run,
    busy: tasks.busy || host.kind === "starting",
    showTab,
    catalogue,
    own,
    ownKeeper,
    ...work,
    setDraft: (next) => change((now) => ({ draft: typeof next === "function" ? next(now.draft) : next })),
    calculation,
    openSize: catalogue.index.sizes.get(openName),
    showSize: (size) => {
      setOpenName(size?.designation ?? "");
      if (tab !== "Catalogue") showTab("Catalogue");
    },
    list,
    setList,
    setListSeries: (listSeries) => change(() => ({ listSeries })),
    setProject: (project) => change(() => ({ project })),
    place,
    setPlace,
  };
  useEffect(() => {
    if (!pane.inExcel || isWaiting) return;
    whenRowIsAskedFor(() => {
      showTab("Size");
      tasks.run("Reading the row", readRow(pane));
    });
  });
  const alerts = [own?.fault && `${own.fault} Until that is mended, none of your own sizes is used.`, trouble];

  return (
    <FluentProvider
      className={styles.app}
      theme={host.dark ? DARK : LIGHT}
      style={{ colorScheme: host.dark ? "dark" : "light" }}
    >
      <PaneContext value={pane}>
        <header className={styles.header}>
          <h1 className={styles.title}>
            <img src="assets/icon-64.png" alt="" width={22} height={22} />
            DrumCoup
          </h1>
          <TabBar names={TAB_NAMES} current={tab} onSelect={showTab} />
        </header>
        {alerts.filter(Boolean).map((text) => (
          <p key={text} role="alert" className={styles.alert}>
            {text}
          </p>
        ))}
        <main className={styles.main} aria-busy={isWaiting}>
          {TAB_NAMES.map((name) => {
            const Content = TABS[name];
            return (
              <div
                key={name}
                id={panelId(name)}
                role="tabpanel"
                aria-labelledby={tabId(name)}
                className={styles.panel}
                hidden={name !== tab}
              >
                {(name === tab || earlierTabs.includes(name)) && <Content />}
              </div>
            );
          })}
        </main>
        <TaskBar tasks={tasks} />
      </PaneContext>
    </FluentProvider>
  );
}
