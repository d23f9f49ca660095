import { makeStyles, mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { sentenceOf } from "../../src/messages/finding";
import { ListOpener, ListSeriesChoice } from "../list/ListOpener";
import { openListSubject, type SubjectFinder, workbookTask } from "../list/workbook-task";
import { Card } from "../parts/Card";
import { Doubts } from "../parts/Doubts";
import { ChoiceField, TextField } from "../parts/fields";
import { counted } from "../parts/format";
import { useLayout } from "../parts/layout";
import { TaskButton } from "../parts/TaskButton";
import { usePane } from "../state/pane";
import type { Calculation } from "../form/calculation";
import type { ListSummary } from "../work/list-view";
import type { WorkbookKind } from "../work/workbooks";
import { FrozenCopy } from "./FrozenCopy";
import { formSubject, selectionSubject } from "./subjects";

const useStyles = makeStyles({ tab: { maxWidth: "900px" } });

const OFFERS: readonly { kind: WorkbookKind; title: string; noun: string; text: string }[] = [
  {
    kind: "report",
    title: "Calculation report",
    noun: "report",
    text: "For a checker to follow, change and sign: each equation is a formula, with the checks and the drawing, on A4. A sheet for each hoist.",
  },
  {
    kind: "live",
    title: "Live workbook",
    noun: "live workbook",
    text: "The hoists with native formulas. Recipients change an input and get the new size, in Excel 2013 or later.",
  },
  {
    kind: "enquiry",
    title: "Enquiry to the maker",
    noun: "enquiry",
    text: "The data that a maker asks for, filled in where known, with the proposed size or the replacement. Several hoists get a cover for each maker.",
  },
];

function describe(calculation: Calculation): string {
  if (!calculation || calculation.sizing.status === "INPUT ERROR") return "The form on the Size tab has no result yet.";
  const { sizing, keys } = calculation;
  const result = [sizing.size?.designation, sizing.status].filter(Boolean).join(", ");
  const withKeys = typeof keys.check === "string" ? "" : " The report includes the key check.";
  return `${sizing.hoist.name.trim() || "A hoist without a name"}: ${result}.${withKeys}`;
}

function describeFile(file: ListSummary | undefined): string {
  if (!file) return "No file is open yet.";
  if (file.needsMap) return `Too few labels of ${file.name} are known. Say what they mean on the List tab.`;
  return `${file.name}: ${counted(file.hoists, "hoist")}. The List tab shows how it is read.`;
}

export function ShareTab(): ReactElement {
  const layout = useLayout();
  const pane = usePane();
  const { inExcel, draft, calculation, list, project, setProject } = pane;
  const [hoists, setHoists] = useState("form");
  const [delivery, setDelivery] = useState("open");
  // A list that was read from the sheet may have changed since.
  const file = list?.selected ? undefined : list;
  const openInExcel = inExcel && delivery === "open";
  const subjectFor = (kind: WorkbookKind): SubjectFinder => {
    if (hoists === "form") return async () => formSubject(draft, calculation, kind === "report");
    return hoists === "file" ? openListSubject(file) : selectionSubject;
  };

  return (
    <div className={mergeClasses(layout.page, layout.stack, useStyles().tab)}>
      <p className={layout.quiet}>Files to send to people who have no add-in. Each is made on this computer.</p>
      <div className={layout.fields}>
        <TextField label="Project" placeholder="for the title block" value={project} onChange={setProject} />
        {inExcel && pane.host.downloads && (
          <ChoiceField label="Hand over" value={delivery} onChange={setDelivery}>
            <option value="open">Open in Excel</option>
            <option value="download">As a download</option>
          </ChoiceField>
        )}
        <ChoiceField label="Hoists" value={hoists} onChange={setHoists}>
          <option value="form">The form's hoist</option>
          {inExcel && <option value="selection">The selected list</option>}
          <option value="file">A list in a file</option>
        </ChoiceField>
        {hoists !== "form" && <ListSeriesChoice />}
      </div>
      {hoists === "file" && <ListOpener />}
      <p className={layout.small} aria-live="polite">
        {hoists === "form" && describe(calculation)}
        {hoists === "selection" && "Select your hoist list in the sheet, or a cell in it."}
        {hoists === "file" && describeFile(file)}
      </p>
      {hoists === "form" && <Doubts sentences={calculation?.sizing.doubts.map(sentenceOf) ?? []} />}
      <div className={layout.cards}>
        {OFFERS.map(({ kind, title, noun, text }) => (
          <Card key={kind} title={title}>
            <p className={layout.quiet}>{text}</p>
            <div>
              <TaskButton
                working={`Writing the ${noun}`}
                task={workbookTask(pane, kind, subjectFor(kind), openInExcel)}
              >
                {openInExcel ? "Open" : "Download"} {noun}
              </TaskButton>
            </div>
          </Card>
        ))}
        <FrozenCopy openInExcel={openInExcel} />
      </div>
    </div>
  );
}
