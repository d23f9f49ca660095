import type { ReactElement } from "react";
import { type DrawingFormat, drawingFile } from "../../files/drawing/drawing-file";
import type { Size } from "../../src/catalogue/model";
import { sectionOf } from "../../src/drawing/section";
import { Problem } from "../../src/messages/problem";
import { insertPicture } from "../excel";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import type { Task } from "../state/use-tasks";
import { download, NO_DOWNLOADS } from "./download";
import { pngBase64 } from "./rasterise";

/** Pixels of the picture for each on the screen, so that it prints sharply. */
const SHARPNESS = 3;
const FORMATS: readonly DrawingFormat[] = ["dxf", "svg"];

/** A size's drawing as a picture in the sheet, and as a file for CAD. */
export function DrawingButtons({ size, shaftMm }: { size: Size; shaftMm?: number }): ReactElement {
  const layout = useLayout();
  const { place, inExcel, host } = usePane();
  const insert: Task = async () => {
    const drawing = sectionOf(size, { shaftMm, layout: "wide" });
    if (drawing instanceof Problem) return drawing;
    const { width: widthPx, height: heightPx, description } = drawing;
    const base64 = await pngBase64(drawing, widthPx * SHARPNESS);
    return insertPicture({ base64, widthPx, heightPx, description }, `${size.designation} drawing`, place);
  };
  return (
    <>
      {inExcel && (
        <TaskButton working="Inserting" task={insert}>
          Insert drawing
        </TaskButton>
      )}
      {host.downloads ? (
        FORMATS.map((format) => (
          <TaskButton
            key={format}
            working="Writing the drawing"
            task={async () => download(await drawingFile(size, format, shaftMm), size.designation, format)}
          >
            Download {format.toUpperCase()}
          </TaskButton>
        ))
      ) : (
        <p className={layout.quiet}>For DXF or SVG: {NO_DOWNLOADS}</p>
      )}
    </>
  );
}
