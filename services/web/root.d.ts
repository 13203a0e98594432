/** The folder of the built pages, for the gateway to serve. */
export const webRoot: string;
