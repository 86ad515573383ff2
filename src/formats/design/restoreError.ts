export type RestoreFault = 'damaged' | 'foreign' | 'newer' | 'oversize';

export class RestoreError extends Error {
  /** `detail` is the place of the damage, or the newer version's number. */
  constructor(
    readonly fault: RestoreFault,
    readonly detail = '',
  ) {
    super(`${fault} ${detail}`.trim());
  }
}
