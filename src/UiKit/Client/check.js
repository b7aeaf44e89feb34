// The wiring check: holds the page's Stimulus attributes against what the loaded controllers declare.
import { advise } from "./nearest.js";

/** @typedef {import("@hotwired/stimulus").ControllerConstructor} ControllerClass */
/**
 * @typedef {object} Loader
 * @property {Set<string>} known the identifiers that have sidecars
 * @property {(identifier: string) => Promise<ControllerClass | undefined> | undefined} load
 * @property {() => Promise<import("@hotwired/stimulus").Application>} application
 */

/**
 * For each kind of attribute, the static that declares it.
 * @type {Record<string, string>}
 */
const declaredBy = { target: "targets", value: "values", class: "classes", outlet: "outlets" };

/**
 * @param {Loader} loader
 * @returns {Promise<string[]>}
 */
export async function findProblems(loader) {
  const problems = new Set();
  for (const [element, templates] of elementsOf(document)) {
    const place = templates.at(-1) ?? element;
    const component = place.closest("[data-ui]")?.getAttribute("data-ui");
    for await (const problem of problemsOf(element, templates, loader)) {
      // A controller that has just loaded may have taken the element off the page.
      if (place.isConnected) problems.add(`${component ? `<${component}>` : "The page"} ${problem}`);
    }
  }
  return [...problems];
}

const reported = new Set();
let timer = 0;

/** Logs each new mistake, once the page has stopped changing. @param {() => Promise<string[]>} checkWiring */
export function reportSoon(checkWiring) {
  timer ||= window.setTimeout(async () => {
    timer = 0;
    for (const problem of await checkWiring()) {
      if (!reported.has(problem)) console.error(`UiKit wiring: ${problem}`);
      if (reported.add(problem).size > 1000) reported.clear();
    }
  }, 100);
}

/**
 * Every element with the templates that it is inside of, from the innermost to the one on the page.
 * @param {ParentNode} root
 * @param {Element[]} templates
 * @returns {Generator<[Element, Element[]]>}
 */
function* elementsOf(root, templates = []) {
  for (const element of root.querySelectorAll("*")) {
    yield [element, templates];
    if (element instanceof HTMLTemplateElement) yield* elementsOf(element.content, [element, ...templates]);
  }
}

/**
 * @param {Element} element
 * @param {Element[]} templates
 * @param {Loader} loader
 * @returns {AsyncGenerator<string>}
 */
async function* problemsOf(element, templates, loader) {
  const tag = element.localName;
  const isUnrendered = tag.includes("-") && loader.known.has(tag) && !element.hasAttribute("data-ui");
  if (tag.startsWith("vc:") || tag === "ui-slot" || isUnrendered) {
    const fix = "Use the component's own tag, and add its assembly with @addTagHelper.";
    yield `has a <${tag}> that Razor did not process. ${fix}`;
  }

  for (const identifier of attachedTo(element, loader)) {
    if (!(await loader.load(identifier))) yield `has the controller "${identifier}", which failed to load.`;
  }

  yield* actionProblems(element, templates, loader);
  yield* nameProblems(element, templates, loader);
}

/** @type {typeof problemsOf} */
async function* actionProblems(element, templates, loader) {
  for (const action of words(element.getAttribute("data-action"))) {
    const [, identifier, method] = /(?:^|->)([^>#]+)#([^:]+)/.exec(action) ?? [];
    const controller = await loader.load(identifier);
    if (!controller) continue;
    const owner = hostOf(identifier, element, ...templates);
    const instance = owner && (await loader.application()).getControllerForElementAndIdentifier(owner, identifier);
    const methods = methodsOf(instance ?? controller.prototype);
    if (!methods.includes(method)) {
      yield `has the action "${action}", but ${identifier} has no method "${method}". ${advise(method, methods)}`;
    } else if (!owner) {
      yield `has the action "${action}" outside any ${identifier}, so it never fires.`;
    }
  }
}

/**
 * Of targets, values, classes and outlets.
 * @type {typeof problemsOf}
 */
async function* nameProblems(element, templates, loader) {
  const attached = attachedTo(element, loader);
  for (const { name, value } of element.attributes) {
    const [, stem, kind] = /^data-(.+)-(target|value|class|outlet)$/.exec(name) ?? [];
    if (!kind) continue;
    const isTarget = kind === "target";
    const identifier = isTarget ? stem : attached.find((candidate) => stem.startsWith(`${candidate}-`));
    const controller = identifier && (await loader.load(identifier));
    if (!identifier || !controller) continue;
    const isOutside = isTarget && !hostOf(identifier, element, ...templates);
    if (isOutside) yield `has the target "${value}" outside any ${identifier}.`;

    const declared = declarations(controller, declaredBy[kind]);
    const isDashed = kind === "value" || kind === "class";
    const allowed = isDashed ? declared.map(dasherize) : declared;
    for (const used of isTarget ? words(value) : [stem.slice(identifier.length + 1)]) {
      if (allowed.includes(used)) continue;
      const shown = isDashed ? camelize(used) : used;
      yield `has the ${kind} "${shown}", which ${identifier} does not declare. ${advise(shown, declared)}`;
    }
  }
}

/**
 * An element's sidecar controllers. The longest comes first, since one's name may begin with another's.
 * @param {Element} element
 * @param {Loader} loader
 */
function attachedTo(element, loader) {
  const identifiers = words(element.getAttribute("data-controller"));
  return identifiers.filter((name) => loader.known.has(name)).sort((a, b) => b.length - a.length);
}

const words = (/** @type {string | null} */ text) => text?.match(/\S+/g) ?? [];

const dasherize = (/** @type {string} */ name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

const camelize = (/** @type {string} */ name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase());

/** @type {(identifier: string, ...elements: Element[]) => Element | null | undefined} */
const hostOf = (identifier, ...elements) =>
  elements.map((element) => element.closest(`[data-controller~="${identifier}"]`)).find(Boolean);

/**
 * @param {any} start
 * @returns {any[]} the object and its prototypes
 */
function chain(start) {
  const isPastTheTop = !start || start === Object.prototype || start === Function.prototype;
  return isPastTheTop ? [] : [start, ...chain(Object.getPrototypeOf(start))];
}

/** @param {object} controller */
function methodsOf(controller) {
  return chain(controller)
    .flatMap((level) => Object.entries(Object.getOwnPropertyDescriptors(level)))
    .filter(([name, member]) => typeof member.value === "function" && name !== "constructor")
    .map(([name]) => name);
}

/**
 * @param {ControllerClass} controller
 * @param {string} key
 * @returns {string[]}
 */
function declarations(controller, key) {
  const levels = chain(controller).map((level) => level[key] ?? []);
  return [...new Set(levels.flatMap((names) => (Array.isArray(names) ? names : Object.keys(names))))];
}
