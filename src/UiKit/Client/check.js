// The wiring check: holds the page's Stimulus attributes against what the loaded controllers declare.
import { advise } from "./nearest.js";

/** @typedef {import("@hotwired/stimulus").ControllerConstructor} ControllerClass */
/**
 * @typedef {object} Loader
 * @property {Set<string>} known the identifiers that have sidecars
 * @property {(identifier: string) => Promise<ControllerClass | undefined> | undefined} load
 * @property {() => Promise<import("@hotwired/stimulus").Application>} application
 */

/** For each kind of attribute on a controller's element, the static that declares it. */
const declaredBy = { value: "values", class: "classes", outlet: "outlets" };

/**
 * @param {Loader} loader
 * @returns {Promise<string[]>}
 */
export async function findProblems(loader) {
  const problems = new Set();
  for (const [element, place] of elementsOf(document)) {
    const component = place.closest("[data-ui]")?.getAttribute("data-ui");
    for await (const problem of problemsOf(element, place, loader)) {
      // A controller that has just loaded may have taken the element off the page.
      if (place.isConnected) problems.add(`${component ? `<${component}>` : "The page"} ${problem}`);
    }
  }
  return [...problems];
}

/**
 * Every element with its place on the page, which for the content of a template is the template.
 * @param {ParentNode} root
 * @param {Element} [template]
 * @returns {Generator<[Element, Element]>}
 */
function* elementsOf(root, template) {
  for (const element of root.querySelectorAll("*")) {
    yield [element, template ?? element];
    if (element instanceof HTMLTemplateElement) yield* elementsOf(element.content, template ?? element);
  }
}

/**
 * @param {Element} element
 * @param {Element} place
 * @param {Loader} loader
 */
async function* problemsOf(element, place, loader) {
  const tag = element.localName;
  if (tag.startsWith("vc:") || tag === "ui-slot" || (tag.includes("-") && loader.known.has(tag) && !element.hasAttribute("data-ui"))) {
    yield `has a <${tag}> that Razor did not process. Use the component's own tag, and add its assembly with @addTagHelper.`;
  }

  const attached = words(element.getAttribute("data-controller")).filter((name) => loader.known.has(name)).sort((a, b) => b.length - a.length);
  for (const identifier of attached) {
    if (!(await loader.load(identifier))) yield `has the controller "${identifier}", which failed to load.`;
  }

  for (const action of words(element.getAttribute("data-action"))) {
    const [, identifier, method] = /(?:^|->)([^>#]+)#([^:]+)/.exec(action) ?? [];
    const controller = await loader.load(identifier);
    if (!controller) continue;
    const owner = hostOf(identifier, element, place);
    const instance = owner && (await loader.application()).getControllerForElementAndIdentifier(owner, identifier);
    const methods = methodsOf(instance ?? controller.prototype);
    if (!methods.includes(method)) yield `has the action "${action}", but ${identifier} has no method "${method}". ${advise(method, methods)}`;
    else if (!owner) yield `has the action "${action}" outside any ${identifier}, so it never fires.`;
  }

  for (const { name, value } of element.attributes) {
    const [, stem, kind] = /^data-(.+)-(target|value|class|outlet)$/.exec(name) ?? [];
    const identifier = kind === "target" ? stem : kind && attached.find((candidate) => stem.startsWith(`${candidate}-`));
    const controller = identifier && (await loader.load(identifier));
    if (!identifier || !controller) continue;
    if (kind === "target" && !hostOf(identifier, element, place)) yield `has the target "${value}" outside any ${identifier}.`;

    const declared = declarations(controller, kind === "target" ? "targets" : declaredBy[/** @type {keyof typeof declaredBy} */ (kind)]);
    const spell = kind === "value" || kind === "class" ? dasherize : String;
    for (const used of kind === "target" ? words(value) : [stem.slice(identifier.length + 1)]) {
      const shown = spell === dasherize ? used.replace(/-(.)/g, (_, letter) => letter.toUpperCase()) : used;
      if (!declared.map(spell).includes(used)) yield `has the ${kind} "${shown}", which ${identifier} does not declare. ${advise(shown, declared)}`;
    }
  }
}

const words = (/** @type {string | null} */ text) => text?.match(/\S+/g) ?? [];

const dasherize = (/** @type {string} */ name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** @type {(identifier: string, ...elements: Element[]) => Element | null | undefined} */
const hostOf = (identifier, ...elements) => elements.map((element) => element.closest(`[data-controller~="${identifier}"]`)).find(Boolean);

/** @param {any} start @returns {any[]} the object and its prototypes */
const chain = (start) => (start && start !== Object.prototype && start !== Function.prototype ? [start, ...chain(Object.getPrototypeOf(start))] : []);

/** @param {object} controller */
function methodsOf(controller) {
  const members = chain(controller).flatMap((level) => Object.entries(Object.getOwnPropertyDescriptors(level)));
  return members.filter(([name, member]) => typeof member.value === "function" && name !== "constructor").map(([name]) => name);
}

/**
 * @param {ControllerClass} controller
 * @param {string} key
 * @returns {string[]}
 */
function declarations(controller, key) {
  return [...new Set(chain(controller).flatMap((level) => (Array.isArray(level[key]) ? level[key] : Object.keys(level[key] ?? {}))))];
}
