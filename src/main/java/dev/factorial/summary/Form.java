package dev.factorial.summary;

import java.util.OptionalLong;

/** What a {@link Description} needs to know of a positive whole number. */
interface Form {
    /** Its natural logarithm, to about this many bits after the point. */
    FixedPoint ln(int bits);

    /** The floor of its logarithm in this base, if there is a short way to it. */
    default OptionalLong floorOfLogByDoubles(int base) {
        return OptionalLong.empty();
    }

    Ending ending();
}
