import type { MetadataStorage } from 'class-transformer/types/MetadataStorage';

/** The storage of class-transformer's CommonJS build, if the package is installed. */
export function peerStorage(): MetadataStorage | undefined;
