import { useEffect } from "react";

const TOLD = "pandora-search:told-of-safari";

/** Asks the browser to keep its storage once there is work to lose, since Firefox asks the person. Safari's users are told, once, that it may not. */
export function useKeeping(hasWork: boolean, tell: (message: string) => void): void {
  useEffect(() => {
    if (!hasWork) return;
    if ("storage" in navigator) navigator.storage.persist().catch(() => false);
    const isSafari = navigator.vendor.startsWith("Apple") && !matchMedia("(display-mode: standalone)").matches;
    try {
      if (!isSafari || localStorage.getItem(TOLD)) return;
      localStorage.setItem(TOLD, "yes");
      tell(
        "Safari clears a site's data after a week without a visit. To keep this search, copy its link under Share, or add this page to your home screen.",
      );
    } catch {
      // Saving reports a store that is full or closed.
    }
  }, [hasWork, tell]);
}
