import { ADDIN_ID } from "../../src/common/product";
import type { Archive } from "../xlsx/archive";
import { readXml, relationshipsOf, type Workbook } from "../xlsx/workbook";
import { findAll, relationshipId } from "../xlsx/xml";
import { isOurFunction } from "./formula";
import type { PackageEditor } from "./package-editor";

/** Removes the parts that make Excel look for DrumCoup on opening, and says whether there were any. */
export function removeAddinLink({ archive }: Workbook, editor: PackageEditor): boolean {
  const ours = new Set(
    archive.names
      .map((name) => name.toLowerCase())
      .filter((name) => /(^|\/)webextensions\/[^/]+\.xml$/.test(name) && isOurLink(archive, name)),
  );
  for (const part of ours) editor.removePart(part);

  for (const part of archive.names.filter((name) => /(^|\/)webextensions\/taskpanes[^/]*\.xml$/i.test(name))) {
    const ourIds = relationshipsOf(archive, part)
      .filter(({ target }) => ours.has(target.toLowerCase()))
      .map(({ id }) => id);
    const panes = findAll(readXml(archive, part), "taskpane");
    const ourPanes = panes.filter((pane) => pane.children.some((link) => ourIds.includes(relationshipId(link))));
    for (const span of ourPanes) editor.edit(part, { span, remove: true });
    if (ourIds.length > 0 && ourPanes.length === panes.length) editor.removePart(part);
  }
  return ours.size > 0;
}

/** By the manifest's id or, where a store gave the add-in another, by the functions that the link lists. */
function isOurLink(archive: Archive, part: string): boolean {
  const link = readXml(archive, part);
  return (
    findAll(link, "reference").some(({ attributes }) => attributes.id?.toLowerCase().includes(ADDIN_ID)) ||
    findAll(link, "customFunctionIds").some(({ text }) =>
      isOurFunction({ qualifier: undefined, name: text.trim(), called: true }),
    )
  );
}
