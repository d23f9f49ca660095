import type { Catalogue } from "../catalogue/catalogue";
import type { Series } from "../catalogue/model";
import { VERSION } from "../common/product";
import { type Finding, sentenceOf } from "../messages/finding";
import { TO_CONFIRM } from "../reading/result-columns";
import type { KeyInput } from "../sizing/key-pressure";
import { brief, type Page, type PageCell, styled } from "../sheet/page";

/** What a document needs besides its hoists. */
export interface Details {
  readonly catalogue: Catalogue;
  /** For a hoist that names none. */
  readonly series: Series;
  readonly date: Date;
  readonly project?: string;
  /** For the key check of a report. */
  readonly keys?: KeyInput;
  /** For an enquiry, where the user has chosen it. */
  readonly keyCount?: number;
}

export type Issue = Pick<Details, "project" | "date">;

const LONGEST_NAME = 250;

function dayOf(date: Date): string {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, "0"))
    .join("-");
}

/** For a list, in place of a title block. */
export function issueLine({ project, date }: Issue): string {
  return [project && brief(project, LONGEST_NAME), dayOf(date), `DrumCoup ${VERSION}`].filter(Boolean).join(", ");
}

/** For the head of each printed page of a list, where it moves no cell. */
export function listTitle(title: string, { project, date }: Issue): string {
  return `${title}: ${issueLine({ project: project && brief(project, 100), date })}`;
}

/** `spans` are those of a label, its field and a second label. */
export function addTitleBlock(
  page: Page,
  spans: readonly number[],
  title: string,
  [subject, name]: readonly ["Hoist" | "Hoists", string],
  { date, project = "" }: Details,
): void {
  page.row([], [styled(title, "title")], 26);
  page.row(spans, [label("Project"), brief(project, LONGEST_NAME), label("Date"), dayOf(date)]);
  page.row(spans, [label(subject), styled(brief(name, LONGEST_NAME), "pageStrong")]);
}

/** In amber and in full. Call it early, so that they stand on the first page. */
export function addDoubts(page: Page, doubts: readonly Finding[], heading: PageCell = TO_CONFIRM): void {
  if (doubts.length > 0) page.section(heading);
  for (const sentence of new Set(doubts.map(sentenceOf))) page.paragraph(sentence, "pageDoubt");
}

export function label(text: string): ReturnType<typeof styled> {
  return styled(text, "pageHead");
}
