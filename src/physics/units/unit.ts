export interface Unit {
  toString(): string;
}
