import { type ReactElement, useState } from "react";
import type { Series, Size } from "../../src/catalogue/model";
import { type TableName, tablesOf } from "../../src/catalogue/tables";
import type { Drawing } from "../../src/drawing/drawing";
import { sectionOf } from "../../src/drawing/section";
import { catalogueSheet } from "../../src/documents/catalogue-sheet";
import { insertPicture } from "../excel";
import { ChoiceField } from "../parts/fields";
import { useLayout } from "../parts/layout";
import { usePane } from "../state/pane";
import { downloadSheet } from "./download";
import { pngBase64 } from "./rasterise";
import { InsertButton, madeFor, SheetButton } from "./SheetButton";

/** Pixels of the picture for each on the screen, so that it prints sharply. */
const SHARPNESS = 3;

/** Any table of a series or of one size, and that size's drawing. */
export function SizeInserts({ series, size }: { series: Series; size: Size | undefined }): ReactElement {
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
        {size && <DrawingButton size={size} />}
      </div>
    </>
  );
}

function DrawingButton({ size }: { size: Size }): ReactElement {
  const { place } = usePane();
  const name = `${size.designation} drawing`;
  const withDrawing = madeFor<Drawing>(() => sectionOf(size, { layout: "wide" }));
  return (
    <InsertButton
      what="drawing"
      insert={withDrawing(async (drawing) => {
        const { width: widthPx, height: heightPx, description } = drawing;
        const base64 = await pngBase64(drawing, widthPx * SHARPNESS);
        return insertPicture({ base64, widthPx, heightPx, description }, name, place);
      })}
      download={withDrawing((drawing, onProgress) => {
        const pictures = [{ drawing, row: 1, column: 0, widthPx: drawing.width }];
        return downloadSheet(
          { name, rows: [[{ value: size.designation, style: "title" }]], widths: [20], pictures },
          onProgress,
        );
      })}
    />
  );
}
