import Modal from "uikit/ui-modal";

// A controller of its own gives it its own identifier, and so its own events.
export default class extends Modal {}
