import { execFileSync } from "node:child_process";
import { useFolder } from "../cli/run";
import { describePage } from "../pane/driver";
import { findProgram } from "../support/find-program";
import { describeWith } from "../support/programs";

const { drumcoup, path, read, refusal, write } = useFolder();

const AUDIT = `
import collections, json, sys, ezdxf
drawing = ezdxf.readfile(sys.argv[1])
audit, space = drawing.audit(), drawing.modelspace()
layers = collections.defaultdict(lambda: {"diameters": [], "texts": [], "corners": []})
for entity in space:
    layer, kind = layers[entity.dxf.layer], entity.dxftype()
    if kind == "CIRCLE": layer["diameters"].append(round(2 * entity.dxf.radius, 3))
    elif kind == "TEXT": layer["texts"].append(entity.dxf.text)
    else: layer["corners"] += [[round(x, 3), round(y, 3)] for x, y in entity.get_points("xy")]
print(json.dumps({"faults": [e.message for e in audit.errors + audit.fixes], "units": drawing.units, "layers": layers}))`;

const audited = (name: string) => JSON.parse(String(execFileSync(findProgram("ezdxf")!, ["-c", AUDIT, path(name)])));

describeWith("ezdxf", "a DXF, as ezdxf reads it", () => {
  test("is sound, at full size in mm, with each kind of line on its layer", () => {
    expect(drumcoup("drawing", "abc v 450", "--shaft", "220", "--out", "a.dxf").status).toBe(0);
    const { faults, units, layers } = audited("a.dxf");
    expect([faults, units]).toEqual([[], 4]);
    expect(Object.keys(layers).sort().join(" ")).toBe("CENTRE DIMENSIONS ENVELOPE HATCH OUTLINE TEXT UNCONFIRMED");
    // SIBRE's table: d4 450, d2 370, k1 530, d6 580, d3 449, l 260, e1 60, a1 20, and 14 holes of 24 for M20.
    expect(layers.OUTLINE.diameters).toEqual([450, 370, 220, 450]);
    expect(layers.OUTLINE.corners).toEqual(
      expect.arrayContaining([
        [0, 110],
        [260, 185],
        [60, 290],
        [40, -290],
      ]),
    );
    expect(layers.ENVELOPE.corners).toContainEqual([0, 224.5]);
    expect(layers.CENTRE.diameters).toEqual([530, 530]);
    expect(layers.UNCONFIRMED.diameters).toEqual([...Array(14).fill(24), ...Array(14).fill(20)]);
    expect(layers.UNCONFIRMED.texts.join(" ")).toContain("before drilling");
    expect(layers.DIMENSIONS.texts).toEqual(expect.arrayContaining(["d3 = Ø449", "S = 530 F8"]));
  });

  test.each(["ITKN-20", "ABC-V-260", "MTTXs-42", "TTXs-0.25"])("of %s is sound too", (name) => {
    drumcoup("drawing", name, "--out", "a.dxf");
    expect(audited("a.dxf").faults).toEqual([]);
  });

  describePage("from the pane", (open) => {
    test("has the form's shaft, and its library loads only when asked for", async () => {
      const pane = await open();
      const scripts: string[] = [];
      pane.page.on("response", async (response) => void scripts.push(await response.text().catch(() => "")));
      await pane.fill({ "Shaft diameter": 220 });
      await pane.unfold("Download");
      expect((await pane.downloadBytes("Download SVG")).name).toBe("ABC-V-450.svg");
      expect(scripts.join()).not.toContain("AcDbPolyline");
      const { bytes } = await pane.downloadBytes("Download DXF");
      expect(audited(write("a.dxf", bytes)).layers.OUTLINE.diameters).toContain(220);
    });
  });
});

test("an SVG states its size in mm, so that the flange measures 580", () => {
  drumcoup("drawing", "ABC-V-450", "--out", "a.svg");
  const svg = String(read("a.svg"));
  const [, width, units] = /width="([\d.]+)mm".*viewBox="0 0 (\d+)/.exec(svg)!.map(Number);
  const spigotRadius = Number(/<circle[^>]* r="([\d.]+)"/.exec(svg)![1]);
  expect((2 * spigotRadius * width!) / units!).toBeCloseTo(450, 1);
});

test("a shaft that the hub does not take, and another format, are refused", () => {
  expect(refusal("drawing", "ABC-V-450", "--shaft", "250", "--out", "a.dxf")).toContain("maximum bore is 245 mm");
  expect(refusal("drawing", "ABC-V-450", "--shaft", "8.5", "--out", "a.dxf")).toMatch(/inch|\bin\b/);
  expect(refusal("drawing", "ABC-V-450", "--out", "a.png")).toContain(".svg or .dxf");
});
