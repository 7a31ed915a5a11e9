// The message inspector. dock.js says what a tab exports.

export const title = "Inspector";
export const isPrivate = true;

export function mount(panel) {}
