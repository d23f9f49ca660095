import type { Cell, Grid } from "../../src/common/cells";
import type { FunctionHelp } from "../../src/common/function-help";
import { shown } from "../../src/common/text";
import type { Trial } from "../excel/self-test";

/** What "Check this Excel" tries, and what must come of it. */

const inWords = (cell: Cell): string =>
  typeof cell === "object" ? (cell?.code ?? "nothing") : typeof cell === "number" ? shown(cell) : JSON.stringify(cell);

/** A figure is expected to the digits that it is given with. */
function differs(cell: Cell, wanted: string | number): boolean {
  if (typeof wanted === "string" || typeof cell !== "number") return cell !== wanted;
  return Math.abs(cell - wanted) > 0.5 * 10 ** -(String(wanted).split(".")[1]?.length ?? 6);
}

/** Rows of `[row, column, value]`; gives the first that does not hold. */
function expecting(...wanted: readonly (readonly [number, number, string | number])[]): Trial["judge"] {
  return (grid) => {
    const miss = wanted.find(([row, column, value]) => differs(grid[row]?.[column], value));
    return miss && `${inWords(grid[miss[0]]?.[miss[1]])}, not ${inWords(miss[2])}`;
  };
}

function exampleTrial({ id, example: { formula, rows, columns, expected } }: FunctionHelp): Trial {
  const isVersion = (grid: Grid): string | undefined =>
    /^DrumCoup \d/.test(String(grid[0]![0])) ? undefined : inWords(grid[0]![0]);
  const judge = expected ? expecting([...expected.at, expected.value]) : isVersion;
  return { name: id, rows: [[{ formula: formula.slice(1) }]], room: { rows, columns }, judge };
}

const HEADER = ["Design torque [Nm]", "Radial load [N]", "Shaft diameter [mm]"];
const TEXTS = ["=1+1", "1-2", "2.5", "+49", "'quoted", "TRUE"];

/** The list stands in columns A to C, and SIZE beside it in E and F. */
function listTrial(name: string, hoists: Trial["rows"], judge: Trial["judge"]): Trial {
  const size = { formula: `DRUMCOUP.SIZE(A1:C${hoists.length + 1},"","Coupling, Status")` };
  return { name, rows: [[...HEADER, null, size], ...hoists], room: { rows: hoists.length + 1, columns: 6 }, judge };
}

const hoistIn = (result: string): string =>
  `DRUMCOUP.HOIST(TABLE[[#Headers],[Design torque]:[Radial load]],TABLE[@[Design torque]:[Radial load]],"${result}")`;

export function trialsOf(functions: readonly FunctionHelp[]): Trial[] {
  // These three are also the names of Excel 4 macros.
  const byName = ["SELECT", "SIZE", "TABLE"];
  const examples = functions.map(exampleTrial);
  return [
    ...byName.map((id) => ({ ...examples.find(({ name }) => name === id)!, name: `${id}, by its name` })),
    listTrial(
      "A spill",
      [
        [172000, 83000, 220],
        [252000, 145000, 250],
      ],
      expecting([0, 5, "Status"], [1, 4, "ABC-V-450"], [2, 4, "ABC-V-545"]),
    ),
    listTrial(
      "Blank cells",
      [
        [172000, 83000, null],
        [172000, null, 220],
      ],
      expecting([1, 5, "OK"], [2, 5, "INPUT ERROR"]),
    ),
    listTrial(
      "An error as input",
      [
        [172000, { formula: "1/0" }, 220],
        [172000, 83000, 220],
      ],
      expecting([1, 5, "INPUT ERROR"], [2, 5, "OK"]),
    ),
    {
      name: "An Excel Table with HOIST columns",
      rows: [
        ["Design torque", "Radial load", "Coupling", "Status"],
        [172000, 83000],
        [252000, 145000],
      ],
      room: { rows: 3, columns: 4 },
      tableFormulas: [hoistIn("Coupling"), hoistIn("Status")],
      judge: expecting([1, 2, "ABC-V-450"], [2, 2, "ABC-V-545"], [2, 3, "OK"]),
    },
    {
      name: "Text stays text",
      rows: [TEXTS],
      room: { rows: 1, columns: TEXTS.length },
      judge: expecting(...TEXTS.map((text, column) => [0, column, text] as const)),
    },
    ...examples.filter(({ name }) => !byName.includes(name)),
  ];
}
