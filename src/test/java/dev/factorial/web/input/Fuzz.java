package dev.factorial.web.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Jazzer's targets, which bench/fuzz runs. */
public final class Fuzz {
    private Fuzz() {}

    public static final class Numbers {
        private Numbers() {}

        public static void fuzzerTestOneInput(byte[] input) {
            Laws.ofNumbers(new String(input, UTF_8));
        }
    }

    public static final class Ranges {
        private Ranges() {}

        public static void fuzzerTestOneInput(byte[] input) {
            Laws.ofRanges(
                    new String(input, ISO_8859_1),
                    1 + (Integer.toUnsignedLong(Arrays.hashCode(input)) << 2 >> input.length % 34));
        }
    }

    public static final class Types {
        private Types() {}

        public static void fuzzerTestOneInput(byte[] input) {
            Laws.ofAccept(new String(input, ISO_8859_1));
        }
    }

    public static final class Codings {
        private Codings() {}

        public static void fuzzerTestOneInput(byte[] input) {
            Laws.ofAcceptEncoding(new String(input, ISO_8859_1));
        }
    }
}
