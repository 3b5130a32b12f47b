export type Ints = Int32Array<ArrayBuffer>;
export type Nullable<T> = T | null;
