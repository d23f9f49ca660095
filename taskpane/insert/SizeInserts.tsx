import { type ReactElement, useState } from "react";
import type { Series, Size } from "../../src/catalogue/model";
import { type TableName, tablesOf } from "../../src/catalogue/tables";
import { catalogueSheet } from "../../src/documents/catalogue-sheet";
import { ChoiceField } from "../parts/fields";
import { useLayout } from "../parts/layout";
import { usePane } from "../state/pane";
import { DrawingButtons } from "./DrawingButtons";
import { SheetButton } from "./SheetButton";

interface SizeInsertsProps {
  readonly series: Series;
  readonly size: Size | undefined;
  readonly shaftMm?: number;
}

/** Any table of a series or of one size, and that size's drawing. */
export function SizeInserts({ series, size, shaftMm }: SizeInsertsProps): ReactElement {
  const layout = useLayout();
  const { inExcel } = usePane();
  const [wanted, setWanted] = useState("ratings");
  const [rows, setRows] = useState("series");
  const [form, setForm] = useState("values");
  const subject = rows === "size" && size ? size : series;
  // TABLE takes no catalogue.
  const hasFormula = inExcel && !series.maker.isOwn;
  const tables = tablesOf(subject);
  const table: TableName = tables.find(({ name }) => name === wanted)?.name ?? "ratings";
  return (
    <>
      <div className={layout.fields}>
        <ChoiceField label="Table" value={table} onChange={setWanted}>
          {tables.map(({ name, title }) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </ChoiceField>
        <ChoiceField label="Sizes" value={size ? rows : "series"} onChange={setRows}>
          <option value="series">All of {series.name}</option>
          {size && <option value="size">{size.designation} only</option>}
        </ChoiceField>
        {hasFormula && (
          <ChoiceField label="Insert as" value={form} onChange={setForm}>
            <option value="values">Values</option>
            <option value="formula">TABLE formula</option>
          </ChoiceField>
        )}
      </div>
      <div className={layout.row}>
        <SheetButton
          primary
          what="table"
          sheet={() => catalogueSheet(subject, table, hasFormula && form === "formula" ? "formula" : "values")}
        />
        {size && <DrawingButtons size={size} shaftMm={shaftMm} />}
      </div>
    </>
  );
}
