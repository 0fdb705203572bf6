// Line icons on a 24 by 24 grid.
const PATHS = {
  today: "M12 8a4 4 0 100 8 4 4 0 000-8M12 2v2M12 20v2M2 12h2M20 12h2M5 5l1.5 1.5M17.5 17.5L19 19M5 19l1.5-1.5M17.5 6.5L19 5",
  map: "M3 6l6-2 6 2 6-2v14l-6 2-6-2-6 2zM9 4v14M15 6v14",
  timetable: "M4 6h16v14H4zM4 10h16M8 3v4M16 3v4M8 14h5M11 17h5",
  weather: "M3 9h11a3 3 0 10-3-3M3 13h15a3 3 0 11-3 3M3 17h7",
  monitors: "M4 4v16h16M7 15l4-5 3 3 5-7",
  planning: "M4 7h9M17 7h3M15 5a2 2 0 100 4 2 2 0 000-4M4 17h3M11 17h9M9 15a2 2 0 100 4 2 2 0 000-4",
  runs: "M12 3a9 9 0 100 18 9 9 0 000-18M12 7v5l3 2",
  settings: "M12 2.5l8 4.7v9.6l-8 4.7-8-4.7V7.2zM12 9a3 3 0 100 6 3 3 0 000-6",
  play: "M8 5l11 7-11 7z",
  add: "M12 5v14M5 12h14",
  back: "M15 5l-7 7 7 7",
  next: "M9 5l7 7-7 7",
  close: "M6 6l12 12M18 6L6 18",
  undo: "M8 5L3 10l5 5M3 10h11a5 5 0 010 10h-3",
  upload: "M12 16V4M7 9l5-5 5 5M4 17v3h16v-3",
  download: "M12 4v12M7 11l5 5 5-5M4 17v3h16v-3",
  report: "M6 3h9l4 4v14H6zM9 12h7M9 16h7",
  source: "M6 21V4h14M6 9l5-5M17 4v6M15 10h4v4h-4zM3 21h6",
  receptor: "M4 11l8-7 8 7M6 10v10h12V10M12 20v-5",
  road: "M8 4L4 20M16 4l4 16M12 5v2M12 11v2M12 17v2",
  pile: "M2 19l7-12 5 8 2-3 6 7z",
};

export function icon(name) {
  const make = (tag) => document.createElementNS("http://www.w3.org/2000/svg", tag);
  const svg = make("svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.classList.add("icon");
  svg.appendChild(make("path")).setAttribute("d", PATHS[name]);
  return svg;
}
