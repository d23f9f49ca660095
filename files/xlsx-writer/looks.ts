import { isStyled, type Look, type Sheet, type SheetCell, type StyleName } from "../../src/sheet/sheet";

const BARE: Look = {};

/** Text that Excel would take for a formula as soon as the cell is edited, unless it has the text format. */
const LIKE_A_FORMULA = /^[=+\-@]./s;

export function lookOf({ columnLooks }: Sheet, cell: SheetCell, row: number, column: number): Look {
  if (isStyled(cell)) return cell;
  return (columnLooks && row >= columnLooks.fromRow && columnLooks.looks[column]) || BARE;
}

/** Numbers the distinct pairs of style and number format as they turn up. The bare look is 0. */
export class Looks {
  readonly all: Look[] = [];
  private readonly indexes = new Map<StyleName | undefined, Map<string | undefined, number>>();

  constructor() {
    this.indexOf(BARE, null);
  }

  indexOf({ style, format: given }: Look, cell: SheetCell): number {
    const typed = isStyled(cell) ? cell.formula === undefined && !cell.filledDown && cell.value : cell;
    const format = given ?? (typeof typed === "string" && LIKE_A_FORMULA.test(typed) ? "@" : undefined);
    let byFormat = this.indexes.get(style);
    if (!byFormat) this.indexes.set(style, (byFormat = new Map()));
    let index = byFormat.get(format);
    if (index === undefined) byFormat.set(format, (index = this.all.push({ style, format }) - 1));
    return index;
  }
}
