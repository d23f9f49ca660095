import { type ReactElement, useState } from "react";
import { shrinkTemperatureCelsius } from "../../src/sizing/shrink-fit";
import type { Size } from "../../src/catalogue/model";
import { numberOf } from "../../src/catalogue/property";
import { Problem } from "../../src/messages/problem";
import { FIELD } from "../../src/reading/fields";
import { quantity, readOversize } from "../../src/reading/inputs";
import { entered } from "../form/entered";
import { TextField } from "../parts/fields";
import { withUnit } from "../parts/format";
import { useLayout } from "../parts/layout";

const readBore = quantity("Bore", FIELD.shaftMm.measure!);

export function ShrinkTemperature({ size }: { size: Size }): ReactElement {
  const layout = useLayout();
  const [oversizeText, setOversize] = useState("");
  const [boreText, setBore] = useState("");
  const oversize = entered(oversizeText, readOversize);
  const bore = entered(boreText, readBore);
  const celsius = oversize.value && bore.value && shrinkTemperatureCelsius(oversize.value, bore.value);
  const [least = 0, most = Infinity] = [numberOf(size, "shrink_bore_min"), numberOf(size, "shrink_bore_max")];
  return (
    <div className={layout.fields}>
      <TextField
        label="Oversize [µm]"
        placeholder="the largest of the fit"
        value={oversizeText}
        onChange={setOversize}
        error={celsius instanceof Problem ? celsius.message : oversize.error}
      />
      <TextField label="Bore [mm]" value={boreText} onChange={setBore} error={bore.error} />
      <p role="status" className={layout.small}>
        {typeof celsius === "number" ? (
          <b>Heat the bare hub to {withUnit(celsius, "°C")}.</b>
        ) : (
          "Give both for the temperature of the bare hub."
        )}{" "}
        <span className={layout.quiet}>To DIN 7190-1, not the maker's formula. No material limit is checked.</span>
      </p>
      {bore.value !== undefined && (bore.value < least || bore.value > most) && (
        <p className={layout.warning}>That bore is outside the range of this shrink-fit hub.</p>
      )}
    </div>
  );
}
