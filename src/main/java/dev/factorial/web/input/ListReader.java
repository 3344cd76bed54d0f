package dev.factorial.web.input;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/** Reads a list of whole numbers. A comma always separates two parts, so it never groups a part's digits. */
public final class ListReader {
    private static final Pattern COMMA = Pattern.compile(Glyphs.COMMAS);

    /** A part that looks like the thousands of the part before. */
    private static final Pattern LEADING_ZERO = Pattern.compile("0[_ ']?\\d.*");

    private static final Pattern PLAIN = Pattern.compile("0|[1-9]\\d*+");

    private ListReader() {}

    /** The text of each part. If there are more than {@code most}, one further element holds all the others. */
    public static List<String> split(String text, int most) {
        return List.of(COMMA.split(text, most + 1));
    }

    /**
     * Reads one part as {@link NumberReader#readSigned} does.
     *
     * @throws Rejected if the part is empty, may be a group of digits, or is not a number
     */
    public static BigInteger readPart(String part) {
        if (!PLAIN.matcher(part).matches()) {
            String plain = Glyphs.plain(part);
            if (plain.isEmpty()) {
                throw new Rejected(Rejected.Cause.EMPTY);
            }
            if (LEADING_ZERO.matcher(plain).matches()) {
                throw new Rejected(Rejected.Cause.LEADING_ZERO);
            }
        }
        return NumberReader.readSigned(part);
    }
}
