package dev.factorial.web.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What must hold of each reader for any text at all. Seeded tests and the fuzzer share these. */
final class Laws {
    private static final Pattern PLAIN_ENOUGH = Pattern.compile("[-+\\d.,_' ]{1,200}([eE][-+]?\\d{1,3})?");

    private static final Pattern SUM = Pattern.compile("(.*\\d) *([-+]) *(\\d+)");
    private static final Pattern POWER = Pattern.compile("\\+?(?:(\\d+) *× *)?(\\d{1,200}) *\\^ *\\+?(\\d{1,3})");

    private Laws() {}

    private static void require(boolean holds, String law, String text) {
        if (!holds) {
            throw new AssertionError(law + ": "
                    + text.codePoints().mapToObj(Integer::toHexString).toList() + " " + text);
        }
    }

    private static Optional<BigInteger> number(String text) {
        try {
            return Optional.of(NumberReader.read(text));
        } catch (Rejected refusal) {
            return Optional.empty();
        }
    }

    static void ofNumbers(String text) {
        Optional<BigInteger> read = number(text);
        require(number("\ufeff " + text + "\r\n").equals(read), "what surrounds a number changes nothing", text);
        if (read.isEmpty() || read.get().equals(Magnitudes.TOO_LARGE)) {
            return;
        }
        BigInteger n = read.get();
        require(n.signum() >= 0 && n.compareTo(Magnitudes.TOO_LARGE) < 0, "a number is in range", text);
        ofSumsAndPowers(Glyphs.plain(text), n);
        String plain = Glyphs.plain(text).replaceFirst(" *× *10 *\\^ *", "e");
        if (PLAIN_ENOUGH.matcher(plain).matches()) {
            Set<BigDecimal> readings = new TreeSet<>();
            reading(plain, ',', '.').ifPresent(readings::add);
            reading(plain, '.', ',').ifPresent(readings::add);
            require(readings.contains(new BigDecimal(n)), "the number is one that the text spells", text);
            boolean byCustom = plain.matches("[-+]?0*[1-9]\\d{0,2},\\d{3}|[-+]?\\d+\\.\\d{3}e.*");
            boolean onlyOneIsWhole = readings.stream()
                            .filter(other -> other.stripTrailingZeros().scale() <= 0)
                            .count()
                    == 1;
            boolean commaGroups = plain.matches("[-+]?\\d+,\\d{3}(e.*)?") && onlyOneIsWhole;
            require(readings.size() == 1 || byCustom || commaGroups, "there is no second reading", text);
        }
    }

    private static void ofSumsAndPowers(String plain, BigInteger n) {
        Matcher sum = SUM.matcher(plain);
        Matcher power = POWER.matcher(plain);
        if (sum.matches()) {
            require(sum.group(1).matches(".*[e^].*"), "a sum follows a power or an exponent", plain);
            BigInteger term = n.subtract(new BigInteger(sum.group(2) + sum.group(3)));
            require(term.signum() >= 0 || plain.startsWith("-"), "only a sign makes a term negative", plain);
            require(
                    number(sum.group(1).replaceFirst("^-", "")).equals(Optional.of(term.abs())),
                    "a sum is that of its parts",
                    plain);
        } else if (power.matches()) {
            BigInteger factor = new BigInteger(power.group(1) == null ? "1" : power.group(1));
            BigInteger raised = new BigInteger(power.group(2)).pow(Integer.parseInt(power.group(3)));
            require(n.equals(factor.multiply(raised)), "a power is the one that the text spells", plain);
        }
    }

    /** By BigDecimal, for a writer who groups with the one mark and has the other as the decimal mark. */
    private static Optional<BigDecimal> reading(String text, char group, char decimal) {
        String[] parts = text.split("e", -1);
        int mark = parts[0].indexOf(decimal);
        String whole = mark < 0 ? parts[0] : parts[0].substring(0, mark);
        String fraction = mark < 0 ? "" : parts[0].substring(mark + 1);
        boolean wellGrouped =
                whole.indexOf(group) < 0 || whole.matches("[-+]?\\d{1,3}([.,]\\d{2,3})*[.,]\\d{3}|[-+]?\\d+(,\\d{3})+");
        if (!wellGrouped || !fraction.matches("\\d*")) {
            return Optional.empty();
        }
        String digits = whole.replaceAll("[.,_' ]", "") + "." + fraction;
        return Optional.of(new BigDecimal(digits + (parts.length > 1 ? "e" + parts[1] : "")));
    }

    static void ofRanges(String header, long length) {
        Optional<ByteRange> range = ByteRange.parse(header, length).filter(ByteRange::isSatisfiable);
        if (range.isEmpty()) {
            return;
        }
        long start = range.get().start();
        long end = range.get().end();
        require(start >= 0 && end <= length, "a range lies within the body", header);
        String[] bounds = header.substring("bytes=".length()).strip().split("-", -1);
        BigInteger size = BigInteger.valueOf(length);
        BigInteger first = bounds[0].isEmpty()
                ? size.subtract(new BigInteger(bounds[1])).max(BigInteger.ZERO)
                : new BigInteger(bounds[0]);
        BigInteger past = bounds[0].isEmpty() || bounds[1].isEmpty()
                ? size
                : new BigInteger(bounds[1]).add(BigInteger.ONE).min(size);
        require(
                first.longValueExact() == start && past.longValueExact() == end,
                "a range is the one asked for",
                header);
    }

    static void ofAccept(String header) {
        Optional<String> chosen = Accept.choose(header);
        require(Accept.choose(" ," + header).equals(chosen), "an empty entry changes nothing", header);
        require(
                Accept.choose("text/plain," + header).equals(Optional.of(Accept.TEXT)),
                "the first exact entry wins",
                header);
        require(!Accept.choose("text/plain;q=0," + header).equals(Optional.of(Accept.TEXT)), "a refusal holds", header);
        require(
                Accept.choose("application/json;q=0.001," + header).isPresent(),
                "what is named is never a 406",
                header);
    }

    static void ofAcceptEncoding(String header) {
        boolean gzip = AcceptEncoding.wantsGzip(header);
        require(
                !gzip || header.contains("*") || header.toLowerCase(Locale.ROOT).contains("gzip"),
                "gzip is asked for",
                header);
        require(AcceptEncoding.wantsGzip("br," + header) == gzip, "another coding changes nothing", header);
        require(AcceptEncoding.wantsGzip("gzip," + header), "full quality wins", header);
        require(!AcceptEncoding.wantsGzip("gzip;q=0," + header), "a refusal holds", header);
    }
}
