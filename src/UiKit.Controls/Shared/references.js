/** The attributes that hold an element's id, or a list of other elements' ids. */
export const idAttributes = [
  "id", "for", "form", "list", "headers", "popovertarget", "commandfor",
  "aria-labelledby", "aria-describedby", "aria-controls",
];
