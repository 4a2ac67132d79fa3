// Users' text is only ever set as a text node or a value. innerHTML takes only what the server's templates escaped.
export const $ = (selector) => document.querySelector(selector);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function shape(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export const options = (items) => items.map(([value, text]) => make("option", { value }, text));

export function swatch(colour, dashed = false) {
  const element = make("span", { className: dashed ? "swatch dashed" : "swatch" });
  element.style.borderTopColor = colour;
  return element;
}

// Controls are built again only when their outline changes, and the focus is then put back, so that typing goes on.
export function rebuild(holder, outline, build) {
  const wanted = JSON.stringify(outline);
  if (holder.dataset.outline === wanted) return;
  const focused = holder.contains(document.activeElement) ? document.activeElement : null;
  holder.dataset.outline = wanted;
  holder.replaceChildren(...build());
  if (!focused) return;
  const controls = [...holder.querySelectorAll("[data-id]")];
  const again = controls.find((each) => each.dataset.id === focused.dataset.id) ?? controls.at(-1);
  if (again?.dataset.id === focused.dataset.id && focused.tagName === "INPUT" && focused.type === "text") {
    again.value = focused.value;
    again.setSelectionRange(focused.selectionStart, focused.selectionEnd);
    again.dataset.typed = focused.dataset.typed ?? "";
  }
  again?.focus();
}
