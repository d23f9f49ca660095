import type { Chart } from "../../src/sheet/sheet";
import { type Attributes, element, SCHEMAS, textElement } from "./markup";
import { plainLine } from "./text";

export const CHART_NAMESPACE = `${SCHEMAS}/drawingml/2006/chart`;

const [CATEGORY_AXIS, VALUE_AXIS] = [1, 2];
const LONGEST_LABEL = 100;
/** With more columns than this, their labels are turned. */
const MOST_LEVEL_LABELS = 8;
/** DrawingML counts angles in 60,000ths of a degree, and type in hundredths of a point. */
const TURNED = -45 * 60_000;
const TYPE_SIZE = 900;

const set = (name: string, val: Attributes[string]): string => element(`c:${name}`, { val });
const solid = (colour: string): string => element("a:solidFill", {}, element("a:srgbClr", { val: colour }));
const line = (colour: string): string => element("c:spPr", {}, element("a:ln", { w: 6350 }, solid(colour)));

function lettering(rot?: number): string {
  const type = element("a:pPr", {}, element("a:defRPr", { sz: TYPE_SIZE }));
  return element("c:txPr", {}, [element("a:bodyPr", { rot }), element("a:lstStyle"), element("a:p", {}, type)]);
}

/** The figures stand in the chart itself, so sorting or filtering a sheet cannot change it. */
function points(values: readonly (string | number | undefined)[]): string[] {
  return [
    set("ptCount", values.length),
    ...values.flatMap((value, idx) =>
      value === undefined ? [] : element("c:pt", { idx }, textElement("c:v", plainLine(String(value), LONGEST_LABEL))),
    ),
  ];
}

function axis(kind: "catAx" | "valAx", looks: readonly string[], scaling = "", end = ""): string {
  const [id, other] = kind === "catAx" ? [CATEGORY_AXIS, VALUE_AXIS] : [VALUE_AXIS, CATEGORY_AXIS];
  return element(`c:${kind}`, {}, [
    set("axId", id),
    element("c:scaling", {}, [set("orientation", "minMax"), scaling]),
    set("delete", false),
    set("axPos", kind === "catAx" ? "b" : "l"),
    ...looks,
    set("crossAx", other),
    set("crosses", "autoZero"),
    end,
  ]);
}

/** A chart part, in the order that the schema fixes (ECMA-376-1, CT_ChartSpace). */
export function chartXml({ categories, series, format, step }: Chart): string {
  const columns = series.map(({ name, colour, values }, index) =>
    element("c:ser", {}, [
      set("idx", index),
      set("order", index),
      element("c:tx", {}, textElement("c:v", name)),
      element("c:spPr", {}, solid(colour)),
      set("invertIfNegative", false),
      element("c:cat", {}, element("c:strLit", {}, points(categories))),
      element("c:val", {}, element("c:numLit", {}, [textElement("c:formatCode", format), ...points(values)])),
    ]),
  );
  const ticks = [
    set("majorTickMark", "none"),
    set("minorTickMark", "none"),
    set("tickLblPos", "nextTo"),
    line("8A94A0"),
  ];
  const plot = element("c:plotArea", {}, [
    element("c:barChart", {}, [
      set("barDir", "col"),
      set("grouping", "stacked"),
      set("varyColors", false),
      ...columns,
      set("gapWidth", 50),
      set("overlap", 100),
      set("axId", CATEGORY_AXIS),
      set("axId", VALUE_AXIS),
    ]),
    axis("catAx", [...ticks, lettering(categories.length > MOST_LEVEL_LABELS ? TURNED : 0)], "", set("tickLblSkip", 1)),
    axis(
      "valAx",
      [
        element("c:majorGridlines", {}, line("D9DDE3")),
        element("c:numFmt", { formatCode: format, sourceLinked: false }),
        ...ticks,
        lettering(),
      ],
      set("min", 0),
      set("crossBetween", "between") + (step ? set("majorUnit", step) : ""),
    ),
  ]);
  const legend = element("c:legend", {}, [set("legendPos", "t"), set("overlay", false), lettering()]);
  return element("c:chartSpace", { "xmlns:c": CHART_NAMESPACE, "xmlns:a": `${SCHEMAS}/drawingml/2006/main` }, [
    set("roundedCorners", false),
    element("c:chart", {}, [set("autoTitleDeleted", true), plot, legend, set("dispBlanksAs", "gap")]),
    line("C8CED6"),
  ]);
}
