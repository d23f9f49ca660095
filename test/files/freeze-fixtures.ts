import { ADDIN_ID } from "../../src/common/product";
import { type Book, type ExtraPart, MAIN, RELATIONSHIPS, rowsXml } from "./build-xlsx";

const OFFICE = "http://schemas.microsoft.com/office";

export const call = (value: number) => ({ xml: `><f>_xldudf_DRUMCOUP_TAMAX(1,2,3)</f><v>${value}</v>` });

export const spill = (range: string, value: number) => ({
  xml: ` cm="1"><f t="array" ref="${range}">_xldudf_DRUMCOUP_TAMAX(H1:H9,2,3)</f><v>${value}</v>`,
});

/** A link and a task pane for each add-in. */
export function addinParts(...ids: string[]): ExtraPart[] {
  const panes = ids.map(
    (_, i) =>
      `<wetp:taskpane dockstate="right" row="1"><wetp:webextensionref xmlns:r="${RELATIONSHIPS}" r:id="link${i + 1}"/></wetp:taskpane>`,
  );
  const from = "xl/webextensions/taskpanes.xml";
  return [
    {
      name: from,
      content: `<wetp:taskpanes xmlns:wetp="${OFFICE}/webextensions/taskpanes/2010/11">${panes.join("")}</wetp:taskpanes>`,
      contentType: "application/vnd.ms-office.webextensiontaskpanes+xml",
      from: "",
      relationship: `${OFFICE}/2011/relationships/webextensiontaskpanes`,
    },
    ...ids.map((id, i) => ({
      name: `xl/webextensions/webextension${i + 1}.xml`,
      content: `<we:webextension xmlns:we="${OFFICE}/webextensions/webextension/2010/11"><we:reference id="${id}" store="developer"/></we:webextension>`,
      contentType: "application/vnd.ms-office.webextension+xml",
      from,
      relationship: `${OFFICE}/2011/relationships/webextension`,
      id: `link${i + 1}`,
    })),
  ];
}

/** Rich values for `vm="1"`, `vm="2"` and so on, each an error of the given type. */
export function richErrorParts(...errorTypes: number[]): ExtraPart[] {
  const each = (xml: (type: number, i: number) => string) => errorTypes.map(xml).join("");
  const richData = `${OFFICE}/spreadsheetml/2017/richdata`;
  return [
    {
      name: "xl/metadata.xml",
      content:
        `<metadata xmlns="${MAIN}" xmlns:xlrd="${richData}"><metadataTypes><metadataType name="XLDAPR"/><metadataType name="XLRICHVALUE"/></metadataTypes>` +
        `<futureMetadata name="XLDAPR"><bk/></futureMetadata>` +
        `<futureMetadata name="XLRICHVALUE">${each((_, i) => `<bk><extLst><ext><xlrd:rvb i="${i}"/></ext></extLst></bk>`)}</futureMetadata>` +
        `<cellMetadata><bk><rc t="1" v="0"/></bk></cellMetadata>` +
        `<valueMetadata>${each((_, i) => `<bk><rc t="2" v="${i}"/></bk>`)}</valueMetadata></metadata>`,
      contentType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheetMetadata+xml",
      relationship: `${RELATIONSHIPS}/sheetMetadata`,
    },
    {
      name: "xl/richData/rdrichvalue.xml",
      content: `<rvData xmlns="${richData}">${each((type) => `<rv s="0"><v>0</v><v>${type}</v></rv>`)}</rvData>`,
      relationship: `${OFFICE}/2017/06/relationships/rdRichValue`,
    },
    {
      name: "xl/richData/rdrichvaluestructure.xml",
      content: `<rvStructures xmlns="${richData}"><s t="_error"><k n="colOffset" t="i"/><k n="errorType" t="i"/></s></rvStructures>`,
      relationship: `${OFFICE}/2017/06/relationships/rdRichValueStructure`,
    },
  ];
}

/** Modelled on the file format's documentation; no file from Excel itself was at hand. */
export const SAVED_BY_EXCEL: Book = {
  sheets: {
    Hoists: rowsXml([
      [
        { xml: ' t="str" cm="1"><f t="array" ref="A1">_xldudf_DRUMCOUP_SELECT(171900,83000)</f><v>ABC-V-450</v>' },
        { xml: ' s="1"><f>ROUND([1]!_xldudf_DRUMCOUP_TAMAX(450,45,"M7")/1000,1)</f><v>171.9</v>' },
        { xml: "><f>B1*2</f><v>343.8</v>" },
      ],
      [
        { xml: '><f t="shared" ref="A2:B2" si="0">DRUMCOUP.SERVICEFACTOR(A9)</f><v>1.4</v>' },
        { xml: '><f t="shared" si="0"/><v>1.8</v>' },
        { xml: ' t="e" cm="1" vm="1"><f t="array" ref="C2">_xldudf_DRUMCOUP_SELECT(9E9,1E9)</f><v>#N/A</v>' },
      ],
      [
        {
          xml: ' t="str" cm="1"><f t="array" aca="1" ref="A3:B4" ca="1">_xldudf_DRUMCOUP_SIZE(H1:K2)</f><v>=1+1 &amp; &lt;b&gt;</v>',
        },
        { xml: '><f ca="1"/><v>10</v>' },
        { xml: "><f>SUM(_xlfn.ANCHORARRAY(A3))</f><v>42</v>" },
      ],
      [{ xml: ' t="str"><v/>' }, 32],
    ]),
  },
  formats: ["0.0"],
  parts: [
    ...addinParts(ADDIN_ID),
    ...richErrorParts(16),
    {
      name: "xl/calcChain.xml",
      content: `<calcChain xmlns="${MAIN}"><c r="A1" i="1" a="1"/><c r="B1"/><c r="C1"/></calcChain>`,
      contentType: "application/vnd.openxmlformats-officedocument.spreadsheetml.calcChain+xml",
      relationship: `${RELATIONSHIPS}/calcChain`,
    },
    { name: "customXml/unknown.xml", content: "<unknown>DRUMCOUP.SELECT(</unknown>" },
  ],
};
