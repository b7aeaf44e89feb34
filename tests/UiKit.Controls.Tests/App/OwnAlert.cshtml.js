import { Controller } from "@hotwired/stimulus";

// The app's own alert.
export default class extends Controller {}
