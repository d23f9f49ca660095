import type { ReactElement } from "react";
import { MEASURING_TOLERANCE_MM, sebSizes } from "../../src/catalogue/equivalent";
import { ChoiceField, TextField } from "../parts/fields";
import { Fold } from "../parts/Fold";
import { useLayout } from "../parts/layout";
import { usePane } from "../state/pane";
import { errorIn, type Figure, type Query } from "./search";

export function Filters({ query, onChange }: { query: Query; onChange: (query: Query) => void }): ReactElement {
  const layout = useLayout();
  const { catalogue } = usePane();
  const setter = (name: keyof Query) => (text: string) => onChange({ ...query, [name]: text });
  const choice = (name: keyof Query, label: string, options: readonly string[]): ReactElement => (
    <ChoiceField label={label} options={options} value={query[name]} onChange={setter(name)}>
      <option value="">any</option>
    </ChoiceField>
  );
  const figure = (name: Figure, label: string, placeholder: string): ReactElement => (
    <TextField
      label={label}
      placeholder={placeholder}
      value={query[name]}
      error={errorIn(query, name)}
      onChange={setter(name)}
    />
  );
  const inUse = (...texts: string[]): string => texts.filter((text) => text.trim()).join(", ");
  const makers = catalogue.makers.map(({ name }) => name);
  return (
    <div>
      <Fold title="Filters" filled={inUse(query.maker, query.hub, query.torque, query.radialLoad, query.shaft)}>
        <div className={layout.fields}>
          {choice("maker", "Maker", makers)}
          {choice("hub", "Hub type", ["keyed", "splined"])}
          {figure("torque", "Torque [Nm]", "rated at least")}
          {figure("radialLoad", "Radial load [N]", "rated at least")}
          {figure("shaft", "Shaft diameter [mm]", "fits the bore")}
        </div>
      </Fold>
      <Fold
        title="Find by flange"
        aside="when the plate is lost"
        filled={inUse(query.spigot, query.boltCircle, query.seb)}
      >
        <div className={layout.fields}>
          {figure("spigot", "Spigot [mm]", "measured")}
          {figure("boltCircle", "Bolt circle [mm]", "measured")}
          {choice("seb", "SEB 666212 size", sebSizes(catalogue))}
        </div>
        <p className={layout.quiet}>
          Finds sizes within {MEASURING_TOLERANCE_MM} mm. Sizes on one flange differ in rating: the flange alone does
          not tell which one is installed.
        </p>
      </Fold>
    </div>
  );
}
