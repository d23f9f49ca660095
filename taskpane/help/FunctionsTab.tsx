import { Input, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import type { FunctionHelp } from "../../src/common/function-help";
import { exampleSheet } from "../../src/documents/example-sheet";
import { FIELDS } from "../../src/reading/fields";
import { insertSheet, recalculate } from "../excel";
import { PlaceChoice } from "../insert/PlaceChoice";
import { Fold } from "../parts/Fold";
import { useLayout } from "../parts/layout";
import { useLoaded } from "../parts/on-demand";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import { HoistColumns } from "./HoistColumns";
import { SelfTest } from "./SelfTest";

const useStyles = makeStyles({
  tab: { maxWidth: "900px" },
  search: { flexGrow: 1, flexBasis: "120px", minWidth: 0 },
  parameter: { fontFamily: tokens.fontFamilyMonospace, whiteSpace: "nowrap" },
  link: { fontSize: tokens.fontSizeBase200 },
});

async function loadHelp(): Promise<FunctionHelp[]> {
  // Its name has no hash, so ask the host whether it has changed.
  const response = await fetch("help.json", { cache: "no-cache" });
  if (!response.ok) throw new Error(`help.json: ${response.status}`);
  return response.json();
}

export function FunctionsTab(): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { inExcel, catalogue } = usePane();
  const { value: functions, standIn } = useLoaded(loadHelp);
  const [text, setText] = useState("");
  const wanted = text.trim().toLowerCase();
  const found = functions?.filter(({ id, description }) =>
    `drumcoup.${id} ${description}`.toLowerCase().includes(wanted),
  );
  const columns = FIELDS.filter(({ label, help }) => `${label} ${help}`.toLowerCase().includes(wanted));
  return (
    <div className={mergeClasses(layout.page, layout.stack, styles.tab)}>
      <div className={layout.row}>
        <Input
          className={styles.search}
          type="search"
          size="small"
          aria-label="Search the functions"
          placeholder="Search"
          contentBefore={<Search16Regular />}
          value={text}
          onChange={(_, { value }) => setText(value)}
        />
        {inExcel && (
          <TaskButton working="Recalculating" task={recalculate}>
            Recalculate workbook
          </TaskButton>
        )}
      </div>
      {!inExcel && <p className={layout.quiet}>These functions work in Excel, with the add-in installed.</p>}
      {inExcel && functions && <SelfTest functions={functions} />}
      <PlaceChoice />
      <div>
        {columns.length > 0 && <HoistColumns fields={columns} open={found?.length === 0} />}
        {found?.map((help) => <FunctionEntry key={help.id} help={help} />) ?? standIn}
        {found?.length === 0 && <p role="status">No function matches.</p>}
      </div>
      <p className={layout.quiet}>{catalogue.versions}.</p>
    </div>
  );
}

function FunctionEntry({ help }: { help: FunctionHelp }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const { inExcel, place } = usePane();
  const { id, description, parameters, remarks, example } = help;
  const names = parameters.map(({ name, optional }) => (optional ? `[${name}]` : name));
  return (
    <Fold title={id} lead={description}>
      <code className={layout.code}>
        DRUMCOUP.{id}({names.join(", ")})
      </code>
      {parameters.length > 0 && (
        <table className={layout.table} aria-label="Arguments">
          <tbody>
            {parameters.map((parameter, index) => (
              <tr key={parameter.name}>
                <th scope="row" className={styles.parameter}>
                  {names[index]}
                </th>
                <td>{parameter.description}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {remarks && <p className={layout.small}>{remarks}</p>}
      <code className={layout.code}>{example.formula}</code>
      <p className={layout.small}>Gives {example.result}</p>
      <div className={mergeClasses(layout.row, layout.apart)}>
        {inExcel && (
          <TaskButton working="Inserting" task={(onProgress) => insertSheet(exampleSheet(help), place, onProgress)}>
            Insert example
          </TaskButton>
        )}
        <Link className={styles.link} href={`help.html#${id}`} target="_blank">
          {id} on the help page
        </Link>
      </div>
    </Fold>
  );
}
