// Loads the page again when the server has a newer one. The server holds each question until then.
(() => {
  const shown = document.currentScript?.dataset.version;
  const RETRY_MILLISECONDS = 1000;
  let asking = new AbortController();

  /** @param {AbortSignal} signal */
  async function ask(signal) {
    const address = `${location.origin}${location.pathname}?semantics-version=${shown}`;
    while (!signal.aborted) {
      try {
        const response = await fetch(address, { signal, cache: "no-store" });
        const version = await response.text();
        // Another server may have taken the port.
        if (response.ok && /^\d+$/.test(version)) {
          if (version !== shown) return location.reload();
          continue;
        }
      } catch {
        // The server may be started again.
      }
      await new Promise((resolve) => setTimeout(resolve, RETRY_MILLISECONDS));
    }
  }

  // A browser allows a server few connections, so a tab that is out of sight holds none.
  function followVisibility() {
    asking.abort();
    asking = new AbortController();
    if (!document.hidden) ask(asking.signal);
  }
  document.addEventListener("visibilitychange", followVisibility);
  followVisibility();
})();
