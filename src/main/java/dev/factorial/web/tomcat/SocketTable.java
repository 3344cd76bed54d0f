package dev.factorial.web.tomcat;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Linux's table of this network namespace's TCP sockets. */
final class SocketTable {
    private static final List<Path> FILES = List.of(Path.of("/proc/net/tcp"), Path.of("/proc/net/tcp6"));

    /** A row starts: its number, the two addresses with their ports, the state, and the bytes not yet acknowledged. */
    private static final Pattern ROW = Pattern.compile(
            " *+\\d++: \\p{XDigit}++:(\\p{XDigit}{4}) \\p{XDigit}++:(\\p{XDigit}{4}) .. (?!0{8})(\\p{XDigit}{8})");

    private static final int HEX = 16;

    private SocketTable() {}

    /** The bytes in each send queue that has any; empty on another system. */
    static Optional<Map<SendBuffers.Ports, Long>> queuedBytes() {
        List<Path> files = FILES.stream().filter(Files::isReadable).toList();
        Map<SendBuffers.Ports, Long> queued = new HashMap<>();
        for (Path file : files) {
            try (BufferedReader rows = Files.newBufferedReader(file, US_ASCII)) {
                rows.lines()
                        .map(ROW::matcher)
                        .filter(Matcher::lookingAt)
                        .forEach(row -> queued.merge(
                                new SendBuffers.Ports(
                                        Integer.parseInt(row.group(1), HEX), Integer.parseInt(row.group(2), HEX)),
                                Long.parseLong(row.group(3), HEX),
                                Long::sum));
            } catch (IOException | UncheckedIOException unreadable) {
                return Optional.empty();
            }
        }
        return files.isEmpty() ? Optional.empty() : Optional.of(queued);
    }
}
