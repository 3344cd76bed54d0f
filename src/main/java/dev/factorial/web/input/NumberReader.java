package dev.factorial.web.input;

import dev.factorial.web.input.Rejected.Cause;
import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a whole number as people write it. A spelling has one reading, or is refused. After {@link Glyphs}:
 *
 * <pre>
 * number   = [sign] (mantissa | raised [("+" | "-") digits])
 * raised   = [digits "×"] digits "^" exponent | mantissa ("e" | "×10^") exponent
 * mantissa = whole ["." digits] | whole "," digits
 * whole    = digits, plain or in groups with one separator that is not the decimal mark
 * </pre>
 *
 * <p>Every repetition in these patterns is possessive, so matching takes linear time and no stack.
 */
public final class NumberReader {
    private static final int DIGITS_IN_A_LONG = 18;

    private static final String MANTISSA = "(\\.?\\d(?:[\\d.,_']| (?=\\d))*+)";
    private static final String RAISED = " *+\\^ *+";
    private static final String EXPONENT = "([+-]?\\d++)";

    private static final Pattern POWER = Pattern.compile("(?:(\\d++) *+× *+)?(\\d++)" + RAISED + EXPONENT);

    /** A sign after a digit adds or subtracts. Any other belongs to the number or to its exponent. */
    private static final Pattern OPERATOR = Pattern.compile("(?<=\\d) *+([+-]) *+");

    private static final Pattern DIGITS = Pattern.compile("\\d++");

    private static final Pattern SCIENTIFIC =
            Pattern.compile(MANTISSA + "(?:(?:e| *+× *+10" + RAISED + ")" + EXPONENT + ")?");

    private static final String THREES = "\\d{1,3}+(?<mark>[%s])\\d{3}(?:\\k<mark>\\d{3})*+";
    private static final String COMMAS = "\\d++(?:,\\d{3})++";
    private static final String INDIAN = "\\d{1,2}+(?:,\\d\\d(?=,))++,\\d{3}";

    private static final List<Pattern> NOTATIONS = List.of(
            Pattern.compile("(?<whole>\\d*+|" + COMMAS + "|" + INDIAN + "|" + THREES.formatted("_ '")
                    + ")(?:\\.(?<fraction>\\d*+))?"),
            Pattern.compile("(?<whole>\\d++|" + THREES.formatted("._ '") + ")(?:,(?<fraction>\\d++))?"));

    /** What a first group can be. */
    private static final String LEAD = "0*+[1-9]\\d{0,2}+";

    private static final Pattern DOT_IN_DOUBT = Pattern.compile(LEAD + "\\.\\d{3}");
    private static final Pattern COMMA_AND_THREE = Pattern.compile("[\\d_ ']++,\\d{3}");
    private static final Pattern COMMA_AND_ZEROS = Pattern.compile("\\d++,0++");
    private static final Pattern SURELY_THOUSANDS = Pattern.compile(LEAD + ",\\d{3}");

    /** Common slips, so that a refusal can name them. */
    private static final Map<Cause, Pattern> SLIPS = new EnumMap<>(Map.of(
            Cause.SUFFIX,
                    Pattern.compile(MANTISSA + " ?(?i:[kmgt]i?b?|bn?|mio\\.?|thousand|[mb]illion|lakh|crore|[万億亿])"),
            Cause.FUNCTION_SIGN, Pattern.compile("\\d[^!#]*+[!#]++"),
            Cause.TOWER, Pattern.compile("\\d[\\d.,_' ×e]*+(?:\\^[-+\\d( ]++){2,}+\\)*+")));

    private static final String END_OF_RANGE = "-?\\d[\\d,_'e^+-]*+";
    private static final Pattern RANGE = Pattern.compile(END_OF_RANGE + " *+\\.{2,3}+ *+" + END_OF_RANGE);

    /** Two numbers at least, with an operator between them. */
    private static final Pattern FORMULA =
            Pattern.compile("[(-]*+\\d[\\d.e]*+(?:[!) ]*+[-+×/^][( ]*+\\d[\\d.e]*+)++[!)]*+");

    private NumberReader() {}

    /**
     * Reads text that is already URL-decoded.
     *
     * @return the number, or 10^100 + 1 for any that is above 10^100 or has a part that is
     * @throws Rejected if the text is not clearly a whole number from 0 up
     */
    public static BigInteger read(String text) {
        BigInteger n = readSigned(text);
        if (n.signum() < 0) {
            throw new Rejected(Cause.NEGATIVE);
        }
        return n;
    }

    /** Like {@link #read}, for a number of either sign. One below −10^100 is read as some number below that. */
    public static BigInteger readSigned(String text) {
        if (isShortAndPlain(text)) {
            return BigInteger.valueOf(Long.parseLong(text));
        }
        String signed = Glyphs.plain(text);
        Matcher operator = OPERATOR.matcher(signed);
        try {
            return operator.find()
                    ? sum(signed.substring(0, operator.start()), operator.group(1), signed.substring(operator.end()))
                    : term(signed);
        } catch (Rejected part) {
            if (RANGE.matcher(signed).matches()) {
                throw new Rejected(Cause.RANGE);
            }
            throw part.kind() == Cause.NOT_A_NUMBER && FORMULA.matcher(signed).matches()
                    ? new Rejected(Cause.FORMULA)
                    : part;
        }
    }

    /** Most numbers are, and a batch has so many that a pattern would show in its time. */
    private static boolean isShortAndPlain(String text) {
        boolean isPlain = !text.isEmpty() && text.length() <= DIGITS_IN_A_LONG;
        for (int i = 0; isPlain && i < text.length(); i++) {
            isPlain = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return isPlain;
    }

    private static BigInteger sum(String first, String operator, String second) {
        BigInteger raised = term(first);
        if (first.indexOf('e') < 0 && first.indexOf('^') < 0) {
            throw new Rejected(Cause.SUM_WITHOUT_POWER);
        }
        if (!DIGITS.matcher(second).matches()) {
            throw new Rejected(Cause.ADDEND);
        }
        BigInteger addend = Magnitudes.scaled(second, 0);
        return Magnitudes.sum(raised, operator.equals("-") ? addend.negate() : addend);
    }

    private static BigInteger term(String signed) {
        if (signed.startsWith("-")) {
            return unsigned(signed.substring(1)).negate();
        }
        return unsigned(signed.startsWith("+") ? signed.substring(1) : signed);
    }

    private static BigInteger unsigned(String text) {
        Matcher scientific = SCIENTIFIC.matcher(text);
        if (scientific.matches()) {
            boolean hasExponent = scientific.group(2) != null;
            long exponent = hasExponent ? Magnitudes.exponent(scientific.group(2)) : 0;
            requireNoDoubt(scientific.group(1), hasExponent, exponent);
            return decimal(scientific.group(1), exponent);
        }
        Matcher power = POWER.matcher(text);
        if (power.matches()) {
            return Magnitudes.power(Magnitudes.scaled(power.group(2), 0), Magnitudes.exponent(power.group(3)))
                    .multiply(Magnitudes.scaled(Objects.requireNonNullElse(power.group(1), "1"), 0))
                    .min(Magnitudes.TOO_LARGE);
        }
        throw new Rejected(SLIPS.entrySet().stream()
                .filter(slip -> slip.getValue().matcher(text).matches())
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Cause.NOT_A_NUMBER));
    }

    /**
     * A lone mark may group or be the decimal mark. By custom 1,000 is a thousand, and so is 1.000e3. Any other comma
     * groups only if it would make a fraction as a decimal mark: so in 1234,567, but not in 1024,000 or 1,024e3.
     */
    private static void requireNoDoubt(String mantissa, boolean hasExponent, long exponent) {
        if (!hasExponent && DOT_IN_DOUBT.matcher(mantissa).matches()) {
            throw new Rejected(Cause.DOT_IN_DOUBT);
        }
        boolean commaInDoubt = COMMA_AND_THREE.matcher(mantissa).matches()
                ? (hasExponent || !SURELY_THOUSANDS.matcher(mantissa).matches())
                        && mayBeDecimalComma(mantissa, exponent)
                : !hasExponent && COMMA_AND_ZEROS.matcher(mantissa).matches();
        if (commaInDoubt) {
            throw new Rejected(Cause.COMMA_IN_DOUBT);
        }
    }

    /** Nobody groups as in 0,500, so that comma stays in doubt though it would make a fraction. */
    private static boolean mayBeDecimalComma(String mantissa, long exponent) {
        String digits = mantissa.replaceAll("\\D", "");
        int significant = digits.length();
        while (significant > 0 && digits.charAt(significant - 1) == '0') {
            significant--;
        }
        return digits.length() - significant + exponent >= 3 || mantissa.matches("0++,.*");
    }

    private static BigInteger decimal(String mantissa, long exponent) {
        Matcher parts = NOTATIONS.stream()
                .map(notation -> notation.matcher(mantissa))
                .filter(Matcher::matches)
                .findFirst()
                .orElseThrow(() -> new Rejected(Cause.GROUPING));
        String fraction = Objects.requireNonNullElse(parts.group("fraction"), "");
        return Magnitudes.scaled(parts.group("whole").replaceAll("\\D", "") + fraction, exponent - fraction.length());
    }
}
