// What derived classes and compat/ both need to know of class-transformer, without importing it.

export const STORAGE_FILE = /[\\/]class-transformer[\\/]cjs[\\/]storage\.js$/;

/** The maps in its storage, by class and then by property. */
export const TABLES = ['_typeMetadatas', '_transformMetadatas', '_exposeMetadatas', '_excludeMetadatas'];
