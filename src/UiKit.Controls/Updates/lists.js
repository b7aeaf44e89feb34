// Remembers the query strings of the last few lists, for Url.AsLeft on a page that is more than one link away.
// Origins.cs reads the cookie: its version, and then each URL, with spaces between them.
import { regionsIn } from "./regions.js";

const [cookie, version] = ["ui-lists", "1"];
const [mostLists, longestUrl, seconds] = [3, 500, 3600];

function remembered() {
  const value = document.cookie.split("; ").find((each) => each.startsWith(`${cookie}=${version}%20`));
  try {
    return decodeURIComponent(value ?? "").split(" ").slice(1);
  } catch {
    return [];
  }
}

export function rememberList() {
  if (regionsIn(document).length === 0) return;
  const { pathname, search } = location;
  const before = remembered();
  const own = search && encodeURIComponent(pathname + search).length <= longestUrl ? [pathname + search] : [];
  const lists = [...own, ...before.filter((url) => url.split("?")[0] !== pathname)].slice(0, mostLists);
  if (lists.length + before.length === 0) return;
  const value = encodeURIComponent([version, ...lists].join(" "));
  document.cookie = `${cookie}=${value}; path=/; max-age=${lists.length > 0 ? seconds : 0}; samesite=lax`;
}
