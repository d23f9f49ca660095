import type { ReactElement } from "react";
import type { Size } from "../../src/catalogue/model";
import { arrowKeys } from "../parts/arrow-keys";
import { Fold } from "../parts/Fold";
import { grouped } from "../parts/format";
import { useLayout } from "../parts/layout";
import { TextButton } from "../parts/TextButton";
import { usePane } from "../state/pane";
import type { Found } from "./search";

export const sizeLinkId = (size: Size): string => `size-${size.designation}`;

/** The sizes by series. Series are folded until a search narrows them down. */
export function SizeList({ found, narrowed, shown }: { found: Found; narrowed: boolean; shown: Size }): ReactElement {
  const layout = useLayout();
  const { catalogue } = usePane();
  const { sizes, withoutData } = found;
  return (
    <div key={String(narrowed)}>
      {catalogue.series.map((series) => {
        const members = sizes.filter((size) => size.series === series);
        const kind = series.bearing === "fixed" ? "fixed bearing" : series.hub;
        return (
          members.length > 0 && (
            <Fold key={series.name} title={series.name} aside={`${series.maker.name}, ${kind}`} open={narrowed}>
              <p className={layout.quiet}>
                {series.description}. {series.ratingsNote}
              </p>
              <Ratings sizes={members} shown={shown} />
            </Fold>
          )
        );
      })}
      {withoutData.length > 0 && (
        <Fold title="Series without data" aside="ask the maker" open={narrowed}>
          <ul className={layout.bullets}>
            {withoutData.map(({ name, maker, description }) => (
              <li key={name}>
                <b>{name}</b> ({maker.name}). {description}. No data are published: ask the maker.
              </li>
            ))}
          </ul>
        </Fold>
      )}
    </div>
  );
}

function Ratings({ sizes, shown }: { sizes: readonly Size[]; shown: Size }): ReactElement {
  const layout = useLayout();
  const { showSize } = usePane();
  const keyed = sizes[0]!.series.hub === "keyed";
  return (
    <table className={layout.table}>
      <thead>
        <tr>
          <th>Coupling</th>
          {["Torque [Nm]", "Radial load\u00a0[N]", keyed ? "Bore [mm]" : "Spline [mm]"].map((heading) => (
            <th key={heading} className={layout.number}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody onKeyDown={arrowKeys("ArrowUp", "ArrowDown")}>
        {sizes.map((size) => (
          <tr key={size.name} className={size === shown ? layout.current : undefined}>
            <th scope="row" className={layout.unbroken}>
              <TextButton id={sizeLinkId(size)} onClick={() => showSize(size)}>
                {size.designation}
              </TextButton>
            </th>
            <td className={layout.figure}>{grouped(size.torqueNm)}</td>
            <td className={layout.figure}>
              {grouped(size.radialLoadN)}
              {size.ratingCorrection && "*"}
            </td>
            <td className={layout.figure}>{keyed ? `${size.boreMinMm}–${size.boreMaxMm}` : size.boreMinMm}</td>
          </tr>
        ))}
      </tbody>
      <tfoot className={layout.quiet}>
        {sizes.map(
          ({ name, ratingCorrection }) =>
            ratingCorrection && (
              <tr key={name}>
                <td colSpan={4}>* {ratingCorrection}</td>
              </tr>
            ),
        )}
      </tfoot>
    </table>
  );
}
