import { source as axeSource } from "axe-core";
import { Workbook } from "../support/excel/workbook";
import { describePage, NARROW, type Page, WIDE } from "./driver";

const LONG_NAME = "Containerbrückenhaupthubwerk_".repeat(4);

async function violations(pane: Page) {
  // Colours are judged once they have stopped changing.
  await pane.page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
  const { violations: found } = await pane.page.evaluate<import("axe-core").AxeResults>("axe.run()");
  return found.flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`));
}

/** Whatever scrolls sideways or sticks out of the window. */
function tooWide(pane: Page) {
  return pane.page.evaluate(() =>
    [...document.querySelectorAll("html, body, header, header *, main *, footer *")]
      .filter((element) => {
        const scrolls = element.matches("html") || /auto|scroll/.test(getComputedStyle(element).overflowX);
        return (
          (scrolls && element.scrollWidth > element.clientWidth) ||
          (!element.closest("svg g") && element.getBoundingClientRect().right > innerWidth)
        );
      })
      .map((element) => element.outerHTML.slice(0, 60) + element.textContent!.slice(0, 60)),
  );
}

async function unfoldAll(pane: Page) {
  await pane.panel.locator("[aria-busy=true]").waitFor({ state: "detached" });
  await pane.panel.evaluate((panel) =>
    panel.querySelectorAll<HTMLElement>("[aria-expanded=false]").forEach((fold) => fold.click()),
  );
  await pane.page.waitForFunction(() => !document.querySelector("[aria-busy=true]"));
}

/** Brings up every tab with all that it can show, and looks at each view. */
async function tour(pane: Page, inExcel: boolean, look: (view: string) => Promise<void>) {
  const unfolded = (view: string) => unfoldAll(pane).then(() => look(view));
  await unfoldAll(pane);
  await pane.fill({
    Hoist: LONG_NAME,
    Shaft: 220,
    Corrected: "yes",
    "Bearing length": 250,
    Yield: 355,
    "Load spectrum": "L9",
  });
  await look("a result");
  await pane.fill({ Motors: 2, Drums: 2, Layers: 3, "Tackle mass": "" });
  await look("doubts");
  await pane.fill({ Payload: "9000 t" });
  await look("no size");
  await pane.fill({ Payload: LONG_NAME });
  await look("a bad field");

  await pane.show("Catalogue");
  await pane.panel.getByRole("searchbox").fill("itksg42");
  await unfolded("the sizes");
  await pane.openSize("TTXs-1.3");
  await unfolded("a size");

  await pane.show("List");
  const lines = [
    `Hoist,Design torque [kNm],Radial load [kN],Shaft diamter,${LONG_NAME}`,
    `${LONG_NAME},172,83,220,5`,
    "B,9000,83",
    "C,x,83",
  ];
  await pane.chooseFile("Open a file…", `${LONG_NAME}.csv`, lines.join("\n"));
  await pane.panel.getByRole("table", { name: "Results" }).waitFor();
  await pane.button(LONG_NAME).click();
  await pane.button("Mark as settled").first().waitFor();
  await look("a list's doubts in the form");
  await pane.show("List");
  if (inExcel) {
    await pane.click("Read selected list");
    await pane.click("Insert hoist list");
  } else await pane.click("Download results");
  await unfolded("the list");
  await pane.click("Map columns");
  await unfolded("the map");

  await pane.show("Share");
  await pane.click(inExcel ? "Open report" : "Download report");
  await look("sharing");
  await pane.show("Functions");
  await pane.unfold("HOIST");
  await pane.unfold("COMPARE");
  await look("the functions");
}

describePage("everyone can use the pane", (open) => {
  test.each([
    ["light", "Excel, at 320 px", NARROW],
    ["dark", "Excel, at 320 px", NARROW],
    ["light", "a wide browser", WIDE],
    ["dark", "a browser at 760 px", { viewport: { width: 760, height: 800 } }],
  ] as const)("%s, in %s: axe finds nothing on any tab, and nothing scrolls sideways", async (theme, _, size) => {
    const workbook = size === NARROW ? new Workbook() : undefined;
    workbook?.active.fill("A1", [
      ["Hoist", "Design torque [kNm]", "Radial load [kN]", LONG_NAME],
      ["A", 172, 83, 1],
    ]);
    const pane = await open({ workbook, theme, context: { ...size, colorScheme: theme } });
    await pane.page.evaluate(axeSource);
    const faults: string[] = [];
    await tour(pane, Boolean(workbook), async (view) => {
      faults.push(...[...(await violations(pane)), ...(await tooWide(pane))].map((fault) => `${view}: ${fault}`));
    });
    expect(faults).toEqual([]);
  });

  test("the result and its doubts stay in view, and never cover the field that has the focus", async () => {
    const pane = await open();
    await pane.unfold("More fields");
    await pane.fill({ Motors: 2, Drums: 2, Layers: 3, "Tackle mass": "" });
    await pane.field("Installed").focus();
    for (let step = 0; step < 48; step++) {
      await pane.page.keyboard.press("Shift+Tab");
      const onTop = await pane.page.evaluate(() => {
        const { x, y, width, height } = document.activeElement!.getBoundingClientRect();
        return document.activeElement!.contains(document.elementFromPoint(x + width / 2, y + height / 2));
      });
      expect(onTop).toBe(true);
    }
    const top = (await pane.region("Result").boundingBox())!.y;
    await pane.panel.evaluate((panel) => (panel.scrollTop = panel.scrollHeight));
    expect((await pane.region("Result").boundingBox())!.y).toBe(top);
  });

  test("the keyboard alone sizes a hoist, opens a size, and answers a question", async () => {
    const workbook = new Workbook();
    workbook.active.fill("A1", [["mine"]]);
    const pane = await open({ workbook });
    const { keyboard } = pane.page;
    const focus = () =>
      pane.page.evaluate(() => {
        const element = document.activeElement as HTMLInputElement;
        return element.ariaLabel ?? element.labels?.[0]?.textContent ?? element.innerText;
      });
    const tabTo = async (name: string) => {
      for (let step = 0; step < 40 && (await focus()) !== name; step++) await keyboard.press("Tab");
      expect(await focus()).toBe(name);
    };

    await tabTo("Payload [kg]");
    await keyboard.type("25 t\n");
    // 32 t of 27 t: 203886 Nm
    expect(await pane.read("Result")).toMatch(/^ABC-V-530 OK/);

    await pane.page.getByRole("tab", { name: "Size" }).focus();
    await keyboard.press("ArrowRight");
    await keyboard.press("Enter");
    await pane.panel.getByRole("searchbox").waitFor();
    await tabTo("Search by designation");
    await keyboard.type("abc");
    await tabTo("ABC-V-260");
    await keyboard.press("ArrowDown");
    await keyboard.press("Enter");
    expect(await focus()).toBe("ABC-V-280");
    await tabTo("Back to the sizes");
    await keyboard.press("Enter");
    expect(await focus()).toBe("ABC-V-280");
    await keyboard.press("Enter");

    await tabTo("Insert equivalents");
    await keyboard.press("Enter");
    await pane.page.getByRole("alertdialog").waitFor();
    expect(await focus()).toBe("Cancel");
    await keyboard.press("Escape");
    expect(await focus()).toBe("Insert equivalents");
    expect(workbook.active.values()).toEqual([["mine"]]);
  });
});
