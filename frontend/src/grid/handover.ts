// Hands what the server has not yet confirmed from a page to the one that replaces it in its tab.

interface Holder {
  element: Element;
  name: string;
  unconfirmed: () => unknown;
}

const holders = new Set<Holder>();

function key(name: string): string {
  const user = document.querySelector(".km-user")?.textContent ?? "";
  return `keelmark/typed/${user}${location.pathname}/${name}`;
}

function live(): Holder[] {
  for (const holder of holders) {
    if (!holder.element.isConnected) holders.delete(holder);
  }
  return [...holders];
}

/**
 * Gives what the page before left under this name, once. `unconfirmed` is asked when this page
 * ends, and gives undefined if nothing would be lost.
 */
export function handOver<T>(
  element: Element,
  name: string,
  unconfirmed: () => T | undefined,
): T | undefined {
  live();
  holders.add({ element, name, unconfirmed });
  try {
    const left = sessionStorage.getItem(key(name));
    sessionStorage.removeItem(key(name));
    return left === null ? undefined : (JSON.parse(left) as T);
  } catch {
    return undefined;
  }
}

window.addEventListener("pagehide", () => {
  for (const { name, unconfirmed } of live()) {
    const left = unconfirmed();
    if (left !== undefined) sessionStorage.setItem(key(name), JSON.stringify(left));
  }
});

// A tab that is closed hands nothing over, and cannot be told from one that reloads.
window.addEventListener("beforeunload", (event) => {
  if (live().some((holder) => holder.unconfirmed() !== undefined)) event.preventDefault();
});
