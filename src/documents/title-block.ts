import type { Series } from "../catalogue/model";
import type { KeyInput } from "../sizing/key-pressure";
import type { HoistSource } from "./hoist-source";
import { brief, type Page, styled } from "../sheet/page";

/** What a report or an enquiry needs besides its hoist. */
export interface Details {
  /** For a hoist that names none. */
  readonly series: Series;
  readonly date: Date;
  readonly project?: string;
  readonly keys?: KeyInput;
}

const LONGEST_NAME = 250;

/** `spans` are those of a label, its field and a second label. */
export function addTitleBlock(
  page: Page,
  spans: readonly number[],
  title: string,
  { title: hoist }: HoistSource,
  { date, project = "" }: Details,
): void {
  const day = [date.getFullYear(), date.getMonth() + 1, date.getDate()].map((part) => String(part).padStart(2, "0"));
  page.row([], [styled(title, "title")], 26);
  page.row(spans, [label("Project"), brief(project, LONGEST_NAME), label("Date"), day.join("-")]);
  page.row(spans, [label("Hoist"), styled(brief(hoist, LONGEST_NAME), "pageStrong")]);
}

export function label(text: string): ReturnType<typeof styled> {
  return styled(text, "pageHead");
}
