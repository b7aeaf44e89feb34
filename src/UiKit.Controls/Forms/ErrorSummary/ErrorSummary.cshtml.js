// It shares most of its code with the form, and is smaller as a part of the form's script.
export { Summary as default } from "uikit/ui-form";
