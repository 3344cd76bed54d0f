package dev.factorial.bench;

/** How far a comparison goes. */
enum Effort {
    /** Fewer n, and curves only up to 10^6. */
    QUICK,
    FULL,
    /** With 10^8!, for which GMP takes minutes. */
    HUGE
}
