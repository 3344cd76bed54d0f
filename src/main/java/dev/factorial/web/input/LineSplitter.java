package dev.factorial.web.input;

import java.util.function.ObjIntConsumer;

/** Cuts a text that comes in pieces into lines, as people and spreadsheets save them. It keeps at most one line. */
public final class LineSplitter {
    /** As long as a request's whole head may be, by default. */
    public static final int MAX_LINE_LENGTH = 8192;

    private final ObjIntConsumer<String> lines;
    private final StringBuilder line = new StringBuilder();
    private int number = 1;
    private boolean isAfterReturn;

    /** The consumer gets each line that is not blank, without what surrounds it, and its number. */
    public LineSplitter(ObjIntConsumer<String> lines) {
        this.lines = lines;
    }

    /** The number of the line that is being read, from 1. A line ends with LF, CRLF or CR. */
    public int lineNumber() {
        return number;
    }

    /** False if a line is too long, after which it must not be called again. */
    public boolean accept(String text, boolean isLast) {
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = endOfLine(text, start);
            if (line.length() + end - start > MAX_LINE_LENGTH) {
                return false;
            }
            line.append(text.substring(start, end));
            boolean endsHere = end < text.length();
            if (endsHere && !(isAfterReturn && end == start && text.charAt(end) == '\n')) {
                endLine();
            }
            isAfterReturn = endsHere && text.charAt(end) == '\r';
        }
        if (isLast) {
            endLine();
        }
        return true;
    }

    private static int endOfLine(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private void endLine() {
        String text = stripped(line.toString());
        if (text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"")) {
            text = stripped(text.substring(1, text.length() - 1));
        }
        if (!text.isEmpty()) {
            lines.accept(text, number);
        }
        line.setLength(0);
        number++;
    }

    /** Without spaces of any kind, and without invisible marks, such as that of the byte order. */
    public static String stripped(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || Character.getType(character) == Character.FORMAT;
    }
}
