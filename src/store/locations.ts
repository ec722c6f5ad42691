// The places in which a datastruct can be looked up, by easyScore's names for them and in its default order.

export const LOCATIONS = ['curr', 'mod', 'raw', 'group', 'scored'] as const;
export type Location = (typeof LOCATIONS)[number];
