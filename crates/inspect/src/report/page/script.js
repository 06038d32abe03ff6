"use strict";

const SIZE = 0x10000;
const COLUMNS = 16;
const ROW_HEIGHT = 20;

// Each kind of byte: its name in the legend, and its colour.
const KINDS = {
  rom: ["ROM", "#8d99ae"],
  private: ["private", "#a8a29e"],
  scratch: ["scratch", "#c4b5a0"],
  workspace: ["workspace", "#e9b949"],
  program: ["program", "#4c9be8"],
  link: ["links", "#b07cf0"],
  header: ["names, dimensions", "#2fb5c4"],
  value: ["values", "#45b86b"],
  text: ["string text", "#f08c3a"],
  spare: ["spare in strings", "#f3c9a0"],
  block: ["DIM blocks", "#7a7ff0"],
  garbage: ["garbage", "#e5484d"],
  free: ["free", "#8888881a"],
  dead_stack: ["dead stack", "#e8a9cf80"],
  stack: ["stack", "#dd4fa8"],
  user: ["left to the user", "#9cc96b80"],
  screen: ["screen", "#5fc9a8"],
  absent: ["not in the image", "#00000000"],
};

const byId = (id) => document.getElementById(id);
const hex = (number, digits) => number.toString(16).toUpperCase().padStart(digits, "0");
const addressText = (address) => "&" + hex(address, 4);

function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

const data = JSON.parse(byId("data").textContent);
const bytes = data.bytes.match(/../g).map((pair) => parseInt(pair, 16));
const spans = data.spans.map(([address, size, kind, owner, detail]) => ({ address, size, kind, owner, detail }));
const spanAt = new Array(SIZE);
spans.forEach((span) => spanAt.fill(span, span.address, span.address + span.size));

const entries = (title) => data.outline.find((section) => section.title === title).entries;
const covering = (title, address) =>
  entries(title).filter((entry) => address >= entry.address && address < entry.address + entry.size);
const problemAddresses = new Set(entries("Problems").map((problem) => problem.address));
const colourAt = (address) => KINDS[spanAt[address].kind][1];

let chosen = 0;

// The pictures: one pixel for each byte.

function drawPicture(canvas, start, end, columns) {
  const rows = Math.ceil((end - start) / columns);
  const context = Object.assign(canvas, { width: columns, height: rows }).getContext("2d");
  for (let address = start; address < end; address++) {
    context.fillStyle = colourAt(address);
    context.globalAlpha = bytes[address] === 0 ? 0.7 : 1;
    context.fillRect((address - start) % columns, Math.floor((address - start) / columns), 1, 1);
  }
  const addressOf = (event) => {
    const pixel = (offset, extent, count) => Math.max(0, Math.min(count - 1, Math.floor((count * offset) / extent)));
    const row = pixel(event.offsetY, canvas.clientHeight, rows);
    return Math.min(end - 1, start + columns * row + pixel(event.offsetX, canvas.clientWidth, columns));
  };
  canvas.onmousemove = (event) => choose(addressOf(event));
  canvas.onclick = (event) => goTo(addressOf(event));
}

function drawCloseUp() {
  const program = entries("Regions").find((region) => region.name === "program");
  const free = entries("Regions").find((region) => region.name === "free space");
  byId("close-up").hidden = !(program?.address < free?.address);
  if (byId("close-up").hidden) return;
  const [caption, canvas] = byId("close-up").children;
  const columns = COLUMNS * Math.ceil(Math.sqrt(2 * (free.address - program.address)) / COLUMNS);
  caption.textContent = `${addressText(program.address)} to ${addressText(free.address - 1)}, enlarged`;
  drawPicture(canvas, program.address, free.address, columns);
}

function drawMap() {
  drawPicture(byId("map"), 0, SIZE, 256);
  for (let address = 0; address < SIZE; address += 0x2000) {
    const label = byId("scale").appendChild(element("span", addressText(address)));
    label.style.top = `${(100 * address) / SIZE}%`;
  }
  for (const [kind, [name, colour]] of Object.entries(KINDS)) {
    const size = spans.reduce((sum, span) => sum + (span.kind === kind ? span.size : 0), 0);
    if (size === 0) continue;
    const item = byId("legend").appendChild(element("li"));
    item.style.setProperty("--colour", colour);
    item.append(element("i"), name, element("span", size));
  }
}

// The hex. Only the rows in view exist.

function cell(address, className, text) {
  const span = spanAt[address];
  const node = element("span", span.kind === "absent" ? "" : text, className);
  node.dataset.address = address;
  node.title = [addressText(address), span.owner, span.detail].join("\n").trim();
  node.style.setProperty("--colour", colourAt(address));
  node.classList.toggle("first", address === 0 || spanAt[address - 1].owner !== span.owner);
  node.classList.toggle("zero", bytes[address] === 0);
  node.classList.toggle("problem", problemAddresses.has(address));
  return node;
}

function row(index) {
  const addresses = Array.from({ length: COLUMNS }, (_, column) => COLUMNS * index + column);
  const character = (byte) => (byte >= 32 && byte < 127 ? String.fromCharCode(byte) : "·");
  const node = element("div");
  node.style.top = `${index * ROW_HEIGHT}px`;
  node.append(
    element("b", addressText(addresses[0])),
    ...addresses.map((address) => cell(address, "byte", hex(bytes[address], 2))),
    ...addresses.map((address) => cell(address, "character", character(bytes[address]))),
  );
  return node;
}

function drawRows() {
  const { scrollTop, clientHeight, scrollHeight } = byId("hex");
  const first = Math.floor(scrollTop / ROW_HEIGHT);
  const count = Math.min(Math.ceil(clientHeight / ROW_HEIGHT) + 1, SIZE / COLUMNS - first);
  byId("rows").replaceChildren(...Array.from({ length: count }, (_, index) => row(first + index)));
  byId("window").style.top = `${(100 * scrollTop) / scrollHeight}%`;
  byId("window").style.height = `${(100 * clientHeight) / scrollHeight}%`;
  highlight();
}

function highlight() {
  for (const node of byId("rows").querySelectorAll("[data-address]")) {
    const address = Number(node.dataset.address);
    node.classList.toggle("kin", spanAt[address].owner === spanAt[chosen].owner);
    node.classList.toggle("chosen", address === chosen);
  }
}

function choose(address) {
  chosen = address;
  const span = spanAt[address];
  const [region] = covering("Regions", address);
  const variable = entries("Variables").find((entry) => entry.name === span.owner);
  const place = `${addressText(address)} holds &${hex(bytes[address], 2)} (${bytes[address]}); ` +
    `offset ${address - span.address} of ${span.size}; in ${region.name}`;
  byId("explanation").style.setProperty("--colour", colourAt(address));
  byId("explanation").replaceChildren(
    element("p", variable ? `${span.owner} = ${variable.about}` : span.owner, "owner"),
    element("p", span.detail),
    ...covering("Program", address).map((line) => element("p", `${line.name} ${line.about}`)),
    ...entries("Problems").filter((problem) => spanAt[problem.address] === span)
      .map((problem) => element("p", problem.about, "problem")),
    element("p", place, "place"),
  );
  highlight();
}

function goTo(address) {
  const view = byId("hex");
  const top = Math.floor(address / COLUMNS) * ROW_HEIGHT;
  if (top < view.scrollTop || top + ROW_HEIGHT > view.scrollTop + view.clientHeight) {
    view.scrollTop = top - ROW_HEIGHT * Math.floor(view.clientHeight / ROW_HEIGHT / 2);
  }
  choose(address);
  drawRows();
}

// The lists, and the search box.

function drawOutline() {
  for (const { title, entries } of data.outline.filter((section) => section.entries.length > 0)) {
    const list = byId("outline").appendChild(element("details", "", title.toLowerCase()));
    list.open = entries.length <= 200 && title !== "Static variables";
    list.append(element("summary", `${title} (${entries.length})`));
    for (const entry of entries) {
      const button = list.appendChild(element("button"));
      button.append(element("b", entry.name), entry.about);
      button.title = entry.about;
      button.onclick = () => goTo(entry.address);
    }
  }
}

function find(query) {
  const named = spans.find((span) => span.owner === query || span.owner === `${query}()`) ??
    spans.find((span) => span.detail.startsWith(`${query} = `));
  const digits = query.match(/^(?:&|\$|0x)?([0-9a-f]{1,4})$/i);
  const decimal = /^\d+$/.test(query) && Number(query) < SIZE ? Number(query) : undefined;
  return named?.address ?? decimal ?? (digits ? parseInt(digits[1], 16) : undefined);
}

byId("find").onsubmit = (event) => {
  event.preventDefault();
  const address = find(byId("query").value.trim());
  byId("query").setAttribute("aria-invalid", address === undefined);
  if (address !== undefined) goTo(address);
};
byId("hex").onscroll = window.onresize = drawRows;
byId("hex").onmousemove = byId("hex").onclick = ({ target }) => {
  if (target.dataset.address) choose(Number(target.dataset.address));
};
byId("hex").onkeydown = (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -COLUMNS, ArrowDown: COLUMNS }[event.key];
  if (step === undefined) return;
  event.preventDefault();
  goTo(Math.max(0, Math.min(SIZE - 1, chosen + step)));
};

byId("summary").textContent = data.summary;
drawMap();
drawCloseUp();
drawOutline();
goTo((entries("Problems")[0] ?? entries("Program")[0] ?? entries("Workspace")[0])?.address ?? 0);
