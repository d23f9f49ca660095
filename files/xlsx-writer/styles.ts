import { BORDER_COLOUR, type Look, type Style, STYLES } from "../../src/sheet/sheet";
import { HIGHLIGHTS } from "./highlights";
import type { Looks } from "./looks";
import { countedList, element, SPREADSHEET_NAMESPACE } from "./markup";
import { Numbering } from "./numbering";
import type { Part } from "./parts";

/** Formats that every program knows by their number (ECMA-376-1, 18.8.30). */
const BUILT_IN_FORMATS = new Map([
  ["General", 0],
  ["0", 1],
  ["0.00", 2],
  ["#,##0", 3],
  ["#,##0.00", 4],
  ["0%", 9],
  ["0.00%", 10],
  ["@", 49],
]);
const FIRST_OWN_FORMAT = 164;

/** The table of looks: a cell's `s` attribute is the number of its look. */
export function stylesPart(looks: Looks): Part {
  return { name: "xl/styles.xml", kind: "styles", content: () => [styleSheet(looks.all)] };
}

function styleSheet(looks: readonly Look[]): string {
  const formats = new Numbering();
  const fonts = new Numbering(font({}));
  // Excel takes the first two fills for these, whatever the file says.
  const fills = new Numbering(fill("none"), fill("gray125"));
  const cellFormats = looks.map(({ style: name, format = "General" }) => {
    const style: Style | undefined = name && STYLES[name];
    const numFmtId = BUILT_IN_FORMATS.get(format) ?? FIRST_OWN_FORMAT + formats.indexOf(format);
    const ids = {
      numFmtId,
      fontId: style ? fonts.indexOf(font({ colour: "000000", ...style })) : 0,
      fillId: style?.fill ? fills.indexOf(fill("solid", colour("fgColor", style.fill))) : 0,
      borderId: style?.border ? 1 : 0,
      xfId: 0,
      applyNumberFormat: numFmtId !== 0,
    };
    if (!style) return element("xf", ids);
    const { align: horizontal, wrap: wrapText, indent, unlocked } = style;
    return element(
      "xf",
      { ...ids, applyFont: 1, applyFill: 1, applyBorder: 1, applyAlignment: 1, applyProtection: unlocked },
      [
        element("alignment", { horizontal, vertical: "center", wrapText, indent }),
        unlocked ? element("protection", { locked: false }) : "",
      ],
    );
  });
  const ownFormats = formats.items.map((formatCode, index) =>
    element("numFmt", { numFmtId: FIRST_OWN_FORMAT + index, formatCode }),
  );
  return element("styleSheet", { xmlns: SPREADSHEET_NAMESPACE }, [
    countedList("numFmts", ownFormats),
    countedList("fonts", fonts.items),
    countedList("fills", fills.items),
    countedList("borders", [border(), border("thin")]),
    countedList("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
    countedList("cellXfs", cellFormats),
    countedList("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
    countedList("dxfs", HIGHLIGHTS.map(highlight)),
  ]);
}

function colour(name: string, rgb: string): string {
  return element(name, { rgb: `FF${rgb}` });
}

/** The schema fixes the order of a font's children. */
function font({ bold, italic, underline, size = 11, colour: rgb }: Style): string {
  return element("font", {}, [
    bold ? element("b") : "",
    italic ? element("i") : "",
    underline ? element("u") : "",
    element("sz", { val: size }),
    rgb ? colour("color", rgb) : "",
    element("name", { val: "Calibri" }),
    element("family", { val: 2 }),
  ]);
}

function fill(patternType: string, colours = ""): string {
  return element("fill", {}, element("patternFill", { patternType }, colours));
}

function border(style?: string): string {
  const line = (side: string): string => element(side, { style }, style && colour("color", BORDER_COLOUR));
  return element("border", {}, [...["left", "right", "top", "bottom"].map(line), element("diagonal")]);
}

/** In a conditional format, a solid fill takes the background colour. */
function highlight(colours: (typeof HIGHLIGHTS)[number]): string {
  return element("dxf", {}, [
    element("font", {}, colour("color", colours.colour)),
    fill("solid", colour("bgColor", colours.fill)),
  ]);
}
