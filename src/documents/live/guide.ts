import { DEFAULT_SERIES, VERSIONS } from "../../catalogue/catalogue";
import type { IgnoredColumn } from "../../reading/layout";
import { quoted } from "../../common/text";
import type { Sheet, SheetCell } from "../../sheet/sheet";
import type { Area } from "../../common/cells";
import { BLANK_SPELLINGS } from "./spellings";

const TOPICS = [
  [
    "What this is",
    "The sheet Hoists sizes a drum coupling for each row with ordinary formulas, by the method of the DrumCoup add-in. " +
      "It needs no add-in and no macros. All data are per drum.",
  ],
  [
    "Changing a hoist",
    "Type in the yellow cells, in the unit of the header; more of them stand to the right of Notes. A blank, a dash " +
      `and 0 all mean "not given", and a blank Series means ${DEFAULT_SERIES.name}. The sheet Inputs says what each column takes.`,
  ],
  [
    "Small values",
    'A bare 32 under Payload looks like tonnes, and is refused. Type a value that really is small with its unit: "500 kg". ' +
      "No other text counts as a number.",
  ],
  [
    "Adding a hoist",
    "Use a spare row, or copy a whole row, out to the last grey column. Each row stands alone, so whole rows can be " +
      "sorted and deleted. Copy input cells rather than cutting them, and delete no column.",
  ],
  [
    "Status",
    "OK: the size carries the torque and the radial load, and takes the shaft if one is given. NO SIZE: none of the " +
      "series does. FAILS: the installed coupling does not. INPUT ERROR: an input is missing or refused. " +
      "Notes gives the reason; read it beside OK too.",
  ],
  [
    "Checking the method",
    "The grey columns hold the working, from left to right: a check of each input, then the numbered steps to the loads, " +
      "the size and the wording of the notes. A dash there means that the data do not give the figure. The other sheets " +
      "hold the tables that the steps look up. Nothing is rounded, and equality passes.",
  ],
  [
    "Not covered",
    "The shaft-hub connection, axial forces and misalignment. A selection needs the maker's confirmation.",
  ],
  ["Made with", VERSIONS],
] as const;

/** The guide also holds two texts that the formulas use. */
export function guideSheet(extras: readonly IgnoredColumn[]): Sheet {
  const headerNote = extras
    .flatMap(({ header, nearly }) =>
      nearly ? `Column ${quoted(header)} is ignored; if it is the ${nearly.label}, copy it to that column.` : [],
    )
    .slice(0, 5)
    .join(" ");
  const row = (topic: string, text: string): SheetCell[] => [
    { value: topic, style: "header" },
    { value: text, style: "wrapped" },
  ];
  const rows = [
    [{ value: "Guide to this workbook", style: "title" } as const],
    [],
    ...TOPICS.map(([topic, text]) => row(topic, text)),
    [],
    row("Added to all Notes", headerNote),
    row("Read as blank", BLANK_SPELLINGS),
  ];
  const cellIn = (index: number): Area => ({ row: index, column: 1, rows: 1, columns: 1 });
  return {
    name: "Guide",
    rows,
    widths: [22, 100],
    names: { Header_note: cellIn(rows.length - 2), Blank_spellings: cellIn(rows.length - 1) },
    hideGridlines: true,
    print: { orientation: "landscape", pagesWide: 1 },
  };
}
