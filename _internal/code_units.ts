// Classes of UTF-16 units and of bytes.

export function isSurrogate(unit: number): boolean {
  return (unit & 0xfffff800) === 0xd800;
}

export function isHighSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xd800;
}

export function isLowSurrogate(unit: number): boolean {
  return (unit & 0xfc00) === 0xdc00;
}

export function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}
