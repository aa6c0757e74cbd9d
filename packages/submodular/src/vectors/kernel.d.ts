/** kernel.wat, assembled for 64-bit numbers. */
export const doubleKernel: readonly number[];
/** The same for 32-bit numbers. */
export const singleKernel: readonly number[];
