import { VERSION } from "../../src/common/product";
import { element, SCHEMAS, textElement } from "./markup";
import type { Part } from "./parts";

const CORE_NAMESPACES = {
  "xmlns:cp": `${SCHEMAS}/package/2006/metadata/core-properties`,
  "xmlns:dc": "http://purl.org/dc/elements/1.1/",
  "xmlns:dcterms": "http://purl.org/dc/terms/",
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
};

/** LibreOffice rounds the heights of rows as Excel does only in a file that names it, and pages depend on them. */
const APPLICATION = "Microsoft Excel";

/** Who wrote the file, and when. */
export function propertyParts(now: Date): Part[] {
  const author = `DrumCoup ${VERSION}`;
  const toTheSecond = `${now.toISOString().slice(0, 19)}Z`;
  const core = element("cp:coreProperties", CORE_NAMESPACES, [
    textElement("dc:creator", author),
    textElement("cp:lastModifiedBy", author),
    textElement("dcterms:created", toTheSecond, { "xsi:type": "dcterms:W3CDTF" }),
    textElement("dcterms:modified", toTheSecond, { "xsi:type": "dcterms:W3CDTF" }),
  ]);
  const xmlns = `${SCHEMAS}/officeDocument/2006/extended-properties`;
  const app = element("Properties", { xmlns }, textElement("Application", APPLICATION));
  return [
    { name: "docProps/core.xml", kind: "core", content: core },
    { name: "docProps/app.xml", kind: "app", content: app },
  ];
}
