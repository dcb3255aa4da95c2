// Numbers as C's printf writes them. `toFixed` will not do: it rounds a tie up
// where C rounds to even, and gives up at 1e21 and at 100 digits.

/** One `%` directive, with any `*` filled in. */
export interface Directive {
  flags: string;
  width: number;
  precision: number | undefined;
  conversion: string;
}

type Real = number | bigint;

/** `value` times ten to the `power`, rounded exactly, a tie to even. */
function scaled(value: Real, power: number): bigint {
  let denominator = 1n;
  for (; typeof value === "number" && value % 1; value *= 2) denominator *= 2n;
  let numerator = BigInt(value);
  if (power >= 0) numerator *= 10n ** BigInt(power);
  else denominator *= 10n ** BigInt(-power);
  const quotient = numerator / denominator;
  const twiceRest = numerator % denominator * 2n;
  if (twiceRest === denominator) return quotient + quotient % 2n;
  return twiceRest > denominator ? quotient + 1n : quotient;
}

function fixed(value: Real, decimals: number): string {
  const digits = String(scaled(value, decimals)).padStart(decimals + 1, "0");
  const point = digits.length - decimals;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

/** The first `count` digits, rounded, and the power of ten of the first. */
function significant(value: Real, count: number): [string, number] {
  if (!value) return ["0".repeat(count), 0];
  // One too low at first, since the shortest spelling may have been rounded up.
  let exponent = typeof value === "bigint"
    ? String(value).length - 1
    : Number(value.toExponential().split("e")[1]) - 1;
  for (;; exponent++) {
    const digits = String(scaled(value, count - 1 - exponent));
    if (digits.length <= count) return [digits, exponent];
  }
}

function floating(value: Real, directive: Directive): string {
  const { precision = 6, flags } = directive;
  const style = directive.conversion.toLowerCase();
  let mantissa: string, suffix = "";
  if (style === "f") mantissa = fixed(value, precision);
  else {
    const count = style === "e" ? precision + 1 : precision || 1;
    const [digits, exponent] = significant(value, count);
    if (style === "g" && exponent >= -4 && exponent < count) {
      mantissa = fixed(value, count - 1 - exponent);
    } else {
      mantissa = `${digits[0]}.${digits.slice(1)}`;
      const size = String(Math.abs(exponent)).padStart(2, "0");
      suffix = `e${exponent < 0 ? "-" : "+"}${size}`;
    }
  }
  if (flags.includes("#")) return mantissa + suffix;
  let end = mantissa.length;
  while (style === "g" && mantissa[end - 1] === "0") end--;
  return mantissa.slice(0, end).replace(/\.$/, "") + suffix;
}

function integer(value: bigint, directive: Directive): string {
  const { precision = 1, flags, conversion } = directive;
  const radix = conversion === "o" ? 8 : /x/i.test(conversion) ? 16 : 10;
  const digits = (value ? value.toString(radix) : "").padStart(precision, "0");
  const marksOctal = radix === 8 && flags.includes("#") && digits[0] !== "0";
  return marksOctal ? `0${digits}` : digits;
}

/** Writes a number for one of `diuoxXeEfFgG`, padded only if with zeros. */
export function formatNumber(value: Real, directive: Directive): string {
  const { flags, width, precision, conversion } = directive;
  const isInteger = "diuoxX".includes(conversion);
  const isPlain = conversion === "d" && !flags && precision === undefined;
  if (isPlain && Number.isSafeInteger(value)) return String(value);
  const isFinite = typeof value === "bigint" || Number.isFinite(value);
  if (isInteger && isFinite && typeof value === "number") {
    value = BigInt(Math.trunc(value));
  }
  const negative = value < 0 || Object.is(value, -0);
  const size = negative ? -value : value;

  let prefix = negative ? "-" : "";
  if (!negative && !"uoxX".includes(conversion)) {
    prefix = flags.includes("+") ? "+" : flags.includes(" ") ? " " : "";
  }
  let digits: string;
  if (!isFinite) digits = Number.isNaN(value) ? "nan" : "inf";
  else {
    if (size && flags.includes("#") && /x/i.test(conversion)) prefix += "0x";
    digits = isInteger
      ? integer(BigInt(size), directive)
      : floating(size, directive);
    const fillsWithZeros = flags.includes("0") && !flags.includes("-") &&
      !(isInteger && precision !== undefined);
    if (fillsWithZeros) digits = digits.padStart(width - prefix.length, "0");
  }
  const text = prefix + digits;
  return "XEFG".includes(conversion) ? text.toUpperCase() : text;
}
