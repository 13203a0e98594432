export const languages = ['pl', 'en'] as const;
export type Language = (typeof languages)[number];

/** Something that a person reads, in every language that the portal speaks. */
export type Localised = Record<Language, string>;
