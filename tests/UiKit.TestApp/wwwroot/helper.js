export const greeting = "from a helper";
