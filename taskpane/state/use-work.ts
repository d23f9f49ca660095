import { useEffect, useMemo, useRef, useState } from "react";
import { BUILT_IN } from "../../src/catalogue/built-in";
import type { Catalogue } from "../../src/catalogue/catalogue";
import type { Host } from "../excel";
import { IN_BROWSER, IN_WORKBOOK, setAside, type Store } from "../excel/store";
import { EMPTY, EXAMPLE } from "../form/draft";
import { storedForm, type Work, workFrom } from "../form/saved-work";

const KEY = "drumcoup.work";
/** Each save to a workbook is a call to Excel. */
const WORKBOOK_DELAY_MS = 400;
/** Until it is known what was kept: the example's OK must not pass for the user's. */
const WAITING: Work = { draft: EMPTY, project: "", listSeries: BUILT_IN.defaultSeries.name };

export interface KeptWork {
  readonly work: Work;
  readonly isWaiting: boolean;
  readonly change: (change: (work: Work) => Partial<Work>) => void;
  /** What could not be read, or cannot be kept. */
  readonly trouble: string | undefined;
}

/** The form, key check, project and series. Nothing is stored until the user changes one of them. */
export function useWork({ kind, decimalMark }: Host, catalogue: Catalogue): KeptWork {
  const [typed, setWork] = useState(WAITING);
  const work = useMemo(
    () => ({ ...typed, draft: { ...typed.draft, mark: typed.draft.mark ?? decimalMark } }),
    [typed, decimalMark],
  );
  const [store, setStore] = useState<Store>();
  const [trouble, setTrouble] = useState<string>();
  const isTouched = useRef(false);

  useEffect(() => {
    if (kind === "starting") return;
    const [found, where] = kind === "excel" ? [IN_WORKBOOK, "this workbook"] : [IN_BROWSER, "this browser"];
    const stored = found.get(KEY);
    const kept = workFrom(stored);
    if (!isTouched.current) setWork(kept ?? { ...WAITING, draft: EXAMPLE });
    if (kept || stored === null) return setStore(found);
    const unread = `The form that ${where} had kept cannot be read by this release`;
    setStore(undefined);
    setAside(found, KEY).then(
      (aside) => {
        setTrouble(`${unread}. It is set aside there, as "${aside}".`);
        setStore(found);
      },
      () => setTrouble(`${unread}. It is left as it is, so what you type now is not kept.`),
    );
  }, [kind]);

  useEffect(() => {
    if (!store || !isTouched.current) return undefined;
    const save = (): void =>
      void store
        .set(KEY, storedForm(work, catalogue))
        .catch(() => setTrouble("What you type cannot be kept here: a reload loses it."));
    const timer = setTimeout(save, store === IN_WORKBOOK ? WORKBOOK_DELAY_MS : 0);
    return () => clearTimeout(timer);
  }, [work, store, catalogue]);

  const change: KeptWork["change"] = (changeOf) => {
    isTouched.current = true;
    setWork((now) => ({ ...now, ...changeOf(now) }));
  };
  return { work, isWaiting: typed === WAITING, change, trouble };
}
