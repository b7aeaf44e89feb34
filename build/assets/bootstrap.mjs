// Bootstrap 5, which the MVC template ships, defines p-4, border, bg-white and more, with other values and !important.
// An important "revert-layer" outranks those and falls back to the layer before it, which holds a copy of the kit's rules.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import postcss from "postcss";

/**
 * @param {import("postcss").Root} utilities the kit's rules
 * @param {Set<string>} defined the classes among them
 */
export function besideBootstrap(utilities, defined) {
  const bootstrap = postcss.parse(readFileSync(createRequire(import.meta.url).resolve("bootstrap/dist/css/bootstrap.css"), "utf8"));
  const family = (/** @type {string} */ property) => property.split("-")[0];
  const families = new Set();
  /** @type {string[]} */
  const guards = [];
  bootstrap.walkRules(/^\.[\w-]+$/, (rule) => {
    if (!defined.has(rule.selector.slice(1))) return;
    rule.walkDecls((declaration) => {
      if (!declaration.important) return;
      families.add(family(declaration.prop));
      guards.push(`${rule.selector}:where([data-ui], [data-ui] [data-slot]) { ${declaration.prop}: revert-layer !important }`);
    });
  });

  const copy = utilities.clone();
  copy.walkAtRules(/^(property|keyframes|layer)$/, (rule) => void rule.remove());
  copy.walkDecls((declaration) => void (families.has(family(declaration.prop)) || declaration.remove()));
  return `@container style(--bs-body-bg) { @layer uikit.own { ${copy} } @layer uikit.guard { ${guards.join("\n")} } }`;
}
