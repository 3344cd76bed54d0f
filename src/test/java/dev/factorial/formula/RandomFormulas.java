package dev.factorial.formula;

import java.util.Random;

/** Rational formulas of every kind, whose functions take arguments up to about a size. */
record RandomFormulas(Random random, int size) {
    String formula(int depth) {
        return formula(depth, "");
    }

    private String formula(int depth, String letters) {
        if (depth == 0) {
            return leaf(letters);
        }
        String one = "(" + formula(depth - 1, letters) + ")";
        String other = "(" + formula(random.nextInt(depth), letters) + ")";
        return switch (random.nextInt(14)) {
            case 0, 1 -> one + "+" + other;
            case 2, 3 -> one + "-" + other;
            case 4, 5 -> one + "*" + other;
            case 6, 7 -> one + "/" + other;
            case 8 -> one + "^(" + (random.nextInt(6) - 2) + ")";
            case 9 -> (random.nextBoolean() ? "floor" : "ceil") + "(" + one + "/" + (1 + random.nextInt(30)) + ")";
            case 10 -> "floor" + one + " mod " + (1 + random.nextInt(1000));
            default -> range(depth, letters);
        };
    }

    private String range(int depth, String letters) {
        char letter = (char) ('i' + letters.length());
        boolean isSum = random.nextInt(4) > 0;
        int count = random.nextInt(isSum && letters.isEmpty() ? 12 : 4);
        String first = letters.isEmpty() || random.nextBoolean() ? "" + random.nextInt(5) : letters.substring(0, 1);
        return (isSum ? "sum(" : "prod(") + letter + "=" + first + ".." + first + "+" + (count - 1) + ", "
                + formula(depth - 1, letters + letter) + ")";
    }

    private String leaf(String letters) {
        String n = argument(letters);
        String k = argument(letters);
        return switch (random.nextInt(20)) {
            case 0 -> n;
            case 1 -> random.nextInt(3) + "";
            case 2 -> random.nextInt(10) + "." + random.nextInt(10) + "e" + (random.nextInt(9) - 4);
            case 3 -> "(" + (random.nextInt(30) - 9) + ")^" + n;
            case 4 -> "C(" + n + "+" + k + ", " + k + ")";
            case 5 -> "C(" + n + "-" + size / 4 + ", " + k + ")";
            case 6 -> "P(" + n + ", " + k + ")";
            case 7 ->
                (random.nextBoolean() ? "C" : "P") + "(1e" + (7 + random.nextInt(20)) + "+" + n + ", floor(" + k
                        + "/4))";
            case 8 -> n + "!".repeat(2 + random.nextInt(3));
            case 9 -> n + "#";
            case 10 -> "!" + n;
            case 11 -> "Catalan" + n;
            case 12 -> "swing" + n;
            case 13 -> "sf(floor(" + n + "/20))";
            case 14 -> "multinomial(" + n + ", " + k + ", 7)";
            case 15 -> "(2^64+" + random.nextInt(99) + ")^floor(" + n + "/8)";
            case 16 -> n + "!/" + k + "!";
            default -> n + "!";
        };
    }

    /** Few different values, so that much cancels. */
    private String argument(String letters) {
        String number = "" + (random.nextInt(5) * size / 4 + random.nextInt(3));
        return letters.isEmpty() || random.nextInt(4) == 0
                ? "(" + number + ")"
                : "(" + number + "+" + (1 + random.nextInt(2)) + "*" + letters.charAt(random.nextInt(letters.length()))
                        + ")";
    }
}
