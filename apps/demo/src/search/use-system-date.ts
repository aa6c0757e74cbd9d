import { useEffect, useState } from "react";
import { systemDate } from "../draft/dates.js";

/** A tab that stays open overnight must plan for the new day. */
export function useSystemDate(): string {
  const [date, setDate] = useState(systemDate);
  useEffect(() => {
    const refresh = (): void => setDate(systemDate());
    const timer = setInterval(refresh, 30_000);
    document.addEventListener("visibilitychange", refresh);
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", refresh);
    };
  }, []);
  return date;
}
