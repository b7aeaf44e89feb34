// What the build's tool needs to know of Bootstrap 4 and 5, which define many of Tailwind's names with other meanings.
import { readFileSync } from "node:fs";
import postcss from "postcss";

/**
 * The root of a page that has Bootstrap.
 * A link is seen at once, without JavaScript; the loader marks a page that has it in a bundle.
 */
export const bootstrapPage = ":is([data-ui-bootstrap],:root:has(link[href*=bootstrap i]:not([href*=icons])))";

/**
 * Lines of "class NAME", each followed by the properties that it makes important.
 * @param {string} modules the node_modules folder
 */
export function describeBootstrap(modules) {
  /** @type {Map<string, Set<string>>} */
  const classes = new Map();
  for (const version of ["bootstrap", "bootstrap4"]) {
    postcss.parse(readFileSync(`${modules}/${version}/dist/css/bootstrap.css`, "utf8")).walkRules((rule) => {
      const loneClasses = rule.selectors.map((selector) => /^\.([\w-]+)(?::not\(\.show\))?$/.exec(selector));
      for (const [, name] of loneClasses.filter((match) => match !== null)) {
        const important = classes.get(name) ?? new Set();
        rule.walkDecls(
          ({ prop, important: isImportant }) => void (isImportant && !prop.startsWith("-") && important.add(prop)),
        );
        classes.set(name, important);
      }
    });
  }

  return [
    `page ${bootstrapPage}`,
    ...Array.from(classes, ([name, important]) => ["class", name, ...important].join(" ")),
    "",
  ].join("\n");
}
