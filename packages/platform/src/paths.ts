export const serviceMigrations = new URL('../migrations/service/', import.meta.url);
export const sandboxMigrations = new URL('../migrations/sandbox/', import.meta.url);
