import type { Catalogue } from "../../catalogue/catalogue";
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
    "Type in the yellow cells, in the unit of the header; more of them stand to the right of the results. A blank, a dash " +
      'and 0 all mean "not given"; a Tackle mass of "0 kg" says that there is none. The sheet Inputs says what each column takes.',
  ],
  [
    "Prepared values",
    "Motor power is that of all motors on the drum, Tackle mass the sum of all dead weights, Rope force that of all " +
      "ropes, and Drum diameter that of the top rope layer. Prepared from says how the list's figures went into them. " +
      "The formulas know no Motors, Layers or the like, and look at no column that you add: work such a figure into " +
      "its yellow cell.",
  ],
  [
    "To confirm",
    "Amber cells hold the doubts as they were when this workbook was written: each is an assumption whose other reading " +
      "may need a larger coupling. They do not follow your changes, and a changed or added row is not cross-checked " +
      "again. To settle one, mend the original list and write the workbook anew; or work the answer into the yellow " +
      "cells, then clear the doubt.",
  ],
  [
    "Small values",
    'A bare 32 under Payload looks like tonnes, and is refused. Type a value that really is small with its unit: "500 kg". ' +
      "No other text counts as a number.",
  ],
  [
    "Adding a hoist",
    "Use a spare row, or copy a whole row, out to the last grey column, and clear its To confirm and Prepared from. Each row stands alone, so whole rows can be " +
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
] as const;

/** The guide also holds two texts that the formulas use. */
export function guideSheet({ defaultSeries, versions }: Catalogue): Sheet {
  const row = (topic: string, text: string): SheetCell[] => [
    { value: topic, style: "header" },
    { value: text, style: "wrapped" },
  ];
  const rows = [
    [{ value: "Guide to this workbook", style: "title" } as const],
    [],
    ...TOPICS.map(([topic, text]) => row(topic, text)),
    row("Made with", versions),
    [],
    row("For a blank Series", defaultSeries.name),
    row("Read as blank", BLANK_SPELLINGS),
  ];
  const cellIn = (index: number): Area => ({ row: index, column: 1, rows: 1, columns: 1 });
  return {
    name: "Guide",
    rows,
    widths: [22, 100],
    names: { Default_series: cellIn(rows.length - 2), Blank_spellings: cellIn(rows.length - 1) },
    hideGridlines: true,
    print: { orientation: "landscape", pagesWide: 1 },
  };
}
