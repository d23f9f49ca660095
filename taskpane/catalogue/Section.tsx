import { makeStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Size } from "../../src/catalogue/model";
import { sectionOf } from "../../src/drawing/section";
import { Problem } from "../../src/messages/problem";
import { svgAddress } from "../insert/rasterise";
import { useLayout } from "../parts/layout";
import { usePane } from "../state/pane";

const useStyles = makeStyles({
  picture: { display: "block", maxWidth: "100%", height: "auto", margin: "0 auto 10px" },
});

/** A size's section, drawn to scale. */
export function Section({ size, shaftMm }: { size: Size; shaftMm?: number }): ReactElement {
  const styles = useStyles();
  const layout = useLayout();
  const drawing = sectionOf(size, { shaftMm, theme: usePane().host.dark ? "dark" : "light" });
  if (drawing instanceof Problem) return <p className={layout.quiet}>{drawing.message}</p>;
  const { description, width, height } = drawing;
  return <img className={styles.picture} src={svgAddress(drawing)} alt={description} width={width} height={height} />;
}
