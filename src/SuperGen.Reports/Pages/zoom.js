// Zooms and moves the drawings. It follows report.js in one script.
const sizeOf = drawing => ["width", "height"].map(name => Number(drawing.getAttribute(name)));
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

// Shows the given share of the drawing's width, from the given corner.
function look(drawing, share, x = 0, y = 0) {
  const [width, height] = sizeOf(drawing);
  const corner = [clamp(x, 0, width * (1 - share)), clamp(y, 0, height * (1 - share))];
  drawing.setAttribute("viewBox", [...corner, width * share, height * share].join(" "));
  drawing.parentNode.classList.toggle("zoomed", share < 1);
}

// The point under the pointer stays put; without a pointer, the middle of what is on the screen does.
function zoom(drawing, factor, pointer) {
  const view = drawing.viewBox.baseVal, box = drawing.getBoundingClientRect(), [width] = sizeOf(drawing);
  const { clientX, clientY } = pointer ?? {
    clientX: box.left + box.width / 2,
    clientY: (Math.max(box.top, 0) + Math.min(box.bottom, innerHeight)) / 2,
  };
  const share = clamp(factor * view.width / width, Math.min(0.3, 300 / width), 1);
  const kept = 1 - share * width / view.width;
  look(drawing, share,
    view.x + kept * view.width * (clientX - box.left) / box.width,
    view.y + kept * view.height * (clientY - box.top) / box.height);
}

function watch(drawing) {
  const figure = drawing.parentNode;
  figure.addEventListener("wheel", event => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(drawing, Math.exp(clamp(event.deltaY, -40, 40) / 150), event);
  }, { passive: false });
  figure.addEventListener("dblclick", event => zoom(drawing, 0.5, event));

  let last;
  figure.addEventListener("pointerdown", event => last = event);
  figure.addEventListener("pointermove", event => {
    if (last && event.buttons === 1) {
      const view = drawing.viewBox.baseVal, scale = view.width / drawing.getBoundingClientRect().width;
      look(drawing, view.width / sizeOf(drawing)[0],
        view.x - scale * (event.clientX - last.clientX), view.y - scale * (event.clientY - last.clientY));
    }
    last = event;
  });

  drawing.addEventListener("pointerover", event => {
    const node = event.target.closest(".node")?.dataset.node;
    for (const edge of all(".edge", drawing)) edge.classList.toggle("near", edge.dataset.ends.split(" ").includes(node));
  });
  drawing.addEventListener("pointerleave", () => all(".near", drawing).forEach(edge => edge.classList.remove("near")));
}

for (const section of all(".drawing")) {
  const drawings = all("svg", section);
  drawings.forEach(watch);
  section.querySelector(".tools").hidden = drawings.length === 0;
  for (const button of all("[data-zoom]", section)) {
    button.title = "Or double-click, or Ctrl and the wheel. Drag to move.";
    button.addEventListener("click", () => drawings.filter(drawing => !drawing.closest("[hidden]")).forEach(drawing =>
      button.dataset.zoom === "fit" ? look(drawing, 1) : zoom(drawing, Number(button.dataset.zoom))));
  }
}

addEventListener("beforeprint", () => all(".drawing svg").forEach(drawing => look(drawing, 1)));
