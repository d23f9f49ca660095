import { Button, Input, makeStyles, mergeClasses } from "@fluentui/react-components";
import { ArrowLeft16Regular, Search16Regular } from "@fluentui/react-icons";
import { type ReactElement, useEffect, useRef, useState } from "react";
import { counted } from "../parts/format";
import { RULE, TWO_COLUMNS, useLayout } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";
import { Filters } from "./Filters";
import { OwnCatalogue } from "./OwnCatalogue";
import { NO_QUERY, search } from "./search";
import { sizeLinkId, SizeList } from "./SizeList";
import { SizePage } from "./SizePage";

const SEARCH_ID = "catalogue-search";

const useStyles = makeStyles({
  tab: { height: "100%", display: "flex", maxWidth: "1700px" },
  column: { position: "relative", flexGrow: 1, flexBasis: 0, minWidth: 0, overflowY: "auto", outlineStyle: "none" },
  index: { [TWO_COLUMNS]: { flexGrow: 0, flexBasis: "370px", borderRight: RULE } },
  // A narrow pane shows one column at a time.
  behind: { display: "none", [TWO_COLUMNS]: { display: "block" } },
  back: { margin: "0 0 4px -6px", [TWO_COLUMNS]: { display: "none" } },
});

export function CatalogueTab(): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { openSize, showSize, calculation, catalogue } = usePane();
  const [query, setQuery] = useState(NO_QUERY);
  const found = search(query, catalogue);
  const narrowed = Object.values(query).some((text) => text.trim());
  const shown = openSize ?? calculation?.sizing.size ?? catalogue.sizes[0]!;

  const page = useRef<HTMLElement>(null);
  const lastOpen = useRef(openSize);
  useEffect(() => {
    const closed = lastOpen.current;
    lastOpen.current = openSize;
    if (openSize) {
      page.current!.scrollTop = 0;
      const inVisibleList =
        document.activeElement?.id === sizeLinkId(openSize) && (document.activeElement as HTMLElement).offsetParent;
      if (!inVisibleList) page.current!.focus();
    } else if (closed) (document.getElementById(sizeLinkId(closed)) ?? document.getElementById(SEARCH_ID))?.focus();
  }, [openSize]);

  return (
    <div className={styles.tab}>
      <div className={mergeClasses(styles.column, styles.index, openSize && styles.behind)}>
        <div className={mergeClasses(layout.page, layout.stack)}>
          <Input
            id={SEARCH_ID}
            type="search"
            aria-label="Search by designation"
            placeholder="abc v 450, TTXs 1,3, KoRo"
            autoComplete="off"
            spellCheck={false}
            contentBefore={<Search16Regular />}
            value={query.text}
            onChange={(_, { value }) => setQuery({ ...query, text: value })}
            onKeyDown={(event) => event.key === "Enter" && found.best && showSize(found.best)}
          />
          <Filters query={query} onChange={setQuery} />
          <p className={layout.quiet}>
            <span role="status">{found.message ?? `${counted(found.sizes.length, "size")}.`}</span>{" "}
            {narrowed && (
              <TextButton inline onClick={() => setQuery(NO_QUERY)}>
                Show all
              </TextButton>
            )}
          </p>
          <SizeList found={found} narrowed={narrowed} shown={shown} />
          <OwnCatalogue />
        </div>
      </div>
      <article
        ref={page}
        tabIndex={-1}
        aria-label={shown.designation}
        className={mergeClasses(styles.column, !openSize && styles.behind)}
      >
        <div className={layout.page}>
          <Button
            className={styles.back}
            size="small"
            appearance="subtle"
            icon={<ArrowLeft16Regular />}
            onClick={() => showSize(undefined)}
          >
            Back to the sizes
          </Button>
          <SizePage size={shown} />
        </div>
      </article>
    </div>
  );
}
