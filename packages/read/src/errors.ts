/** The `code` of an error that is about the dataset's file or its driver. */
export type DatasetErrorCode =
  'DATASET_MISSING' | 'DATASET_DAMAGED' | 'DATASET_TOO_NEW' | 'DATASET_READ_ONLY' | 'DATASET_NO_DRIVER';

export class DatasetError extends Error {
  override readonly name = 'DatasetError';
  readonly code: DatasetErrorCode;

  constructor(code: DatasetErrorCode, message: string, cause?: unknown) {
    super(message, cause === undefined ? undefined : { cause });
    this.code = code;
  }
}

export const REPLACE_IT = 'Reinstall the package, or download or build the file again.';

export function damaged(path: string, how: string, cause?: unknown): DatasetError {
  return new DatasetError('DATASET_DAMAGED', `The dataset ${path} is damaged: ${how}. ${REPLACE_IT}`, cause);
}

/** SQLite finds a broken page only when a query reaches it. */
export function explainDamage(error: unknown, path: string): unknown {
  const message = error instanceof Error && !(error instanceof DatasetError) ? error.message : '';
  return /disk image is malformed|malformed database|not a database/.test(message)
    ? damaged(path, message, error)
    : error;
}
