/** With commas between the thousands. */
export const grouped: (count: number) => string = new Intl.NumberFormat('en').format;
