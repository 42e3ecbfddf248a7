// Links, search and keys. The address is #NAME or #NAME=value.
"use strict";

const MOST_RESULTS = 200;
const [searchBox, list, statusLine, view] = ["search", "list", "status", "view"].map(id => document.getElementById(id));
let current;

function showList() {
  const query = searchBox.value.trim();
  const matches = query ? search(query) : peripherals.map(entry => ({ entry })).sort((a, b) => a.entry.name.localeCompare(b.entry.name, "en", { numeric: true }));
  const shown = query ? matches.slice(0, MOST_RESULTS) : matches;
  statusLine.textContent = !query ? "Peripherals"
    : `${matches.length.toLocaleString("en")} match${matches.length === 1 ? "" : "es"}${shown.length < matches.length ? `, the first ${MOST_RESULTS} shown` : ""}`;
  list.replaceChildren(...shown.map(({ entry, field }) => make("li", {}, make(
    "a", { href: hrefOf(entry) }, make("span", {}, entry.name + (field ? `.${field.name}` : "")), make("span", { class: "mono muted" }, hex(entry.address, 8))))));
  markCurrent();
}

function markCurrent() {
  const wanted = current && hrefOf(searchBox.value.trim() ? current : current.peripheral ?? current);
  list.querySelectorAll("a").forEach(link => (link.getAttribute("href") === wanted ? link.setAttribute("aria-current", "page") : link.removeAttribute("aria-current")));
}

function showView() {
  const [target, value] = location.hash.slice(1).split("=");
  const name = new URLSearchParams(`name=${target}`).get("name");
  current = byLink.get(name) ?? [...byLink.values()].find(entry => entry.key === plain(name));
  view.replaceChildren(...(
    current?.shape ? registerView(current, value, bits => history.replaceState(null, "", `${hrefOf(current)}=${bits}`))
    : current ? peripheralView(current)
    : name ? [make("h1", {}, "Not found"), make("p", {}, `${DEVICE.name} has nothing named ${name}. Try the search.`)]
    : memoryMapView()));
  view.scrollTop = 0;
  document.title = current ? `${current.name} · ${DEVICE.name}` : DEVICE.name;
  markCurrent();
}

document.addEventListener("keydown", event => {
  const stops = [searchBox, ...list.querySelectorAll("a")];
  const at = stops.indexOf(document.activeElement);
  if ((event.key === "/" && document.activeElement !== searchBox) || (event.key === "Escape" && at !== 0)) {
    searchBox.select();
    searchBox.focus();
  } else if (at >= 0 && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
    stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
  } else if (at === 0 && event.key === "Enter") {
    stops[1]?.click();
  } else {
    return;
  }

  event.preventDefault();
});

document.getElementById("theme").addEventListener("click", () => {
  const { dataset } = document.documentElement;
  const isDark = dataset.theme ? dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  dataset.theme = isDark ? "light" : "dark";
});

window.addEventListener("hashchange", () => {
  showView();
  view.focus();
});
searchBox.addEventListener("input", showList);
document.getElementById("device").textContent = DEVICE.name;
showView();
showList();
