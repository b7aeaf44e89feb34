/** The server writes this into the loader as it serves it. */
declare const UIKIT_SETTINGS: { controllers: string[]; development: boolean };

interface Window {
  UiKit?: {
    /** Starts the kit's Stimulus application, if it has not started. */
    application(): Promise<import("@hotwired/stimulus").Application>;
    /** Lists the page's wiring mistakes. */
    checkWiring(): Promise<string[]>;
  };
}
