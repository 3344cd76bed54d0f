package dev.factorial.web.answer;

import dev.factorial.web.input.AcceptEncoding;
import dev.factorial.web.stream.Reply;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.boot.web.server.autoconfigure.ServerProperties;
import org.springframework.core.env.Environment;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Decides which answers are gzipped, under Boot's own settings. Tomcat would skip them all, for their strong ETags. */
@Component
class Compression {

    enum Coding {
        /** The answer is never compressed. */
        NONE,
        /** It is plain for this request, but would be gzipped for another. */
        PLAIN,
        GZIP
    }

    private final List<String> types;
    private final List<Pattern> excludedAgents;
    private final long leastBytes;

    Compression(ServerProperties server, Environment environment) {
        var settings = server.getCompression();
        types = settings.getEnabled() ? List.of(settings.getAllMimeTypes()) : List.of();
        excludedAgents = Stream.ofNullable(settings.getExcludedUserAgents())
                .flatMap(Stream::of)
                .map(Pattern::compile)
                .toList();
        // Boot's default of 2 kB would cost a short answer more time than it saves.
        leastBytes = environment.containsProperty("server.compression.min-response-size")
                ? settings.getMinResponseSize().toBytes()
                : Reply.MAX_UNCHUNKED_BYTES;
    }

    /** A download is never compressed, so that its length can be declared. */
    Coding choose(double roughBytes, Format format, boolean isDownload, Preferences client) {
        return isDownload ? Coding.NONE : choose(roughBytes, format, client);
    }

    /** The size may be rough, but must follow from the URL alone: the ETag is settled before anything is computed. */
    Coding choose(double roughBytes, Format format, Preferences client) {
        if (roughBytes < leastBytes || types.stream().noneMatch(format.contentType::startsWith)) {
            return Coding.NONE;
        }
        boolean needsLength = client.header(HttpHeaders.RANGE).isPresent() || client.hasNoChunks();
        String agent = client.header(HttpHeaders.USER_AGENT).orElse("");
        boolean wantsGzip = AcceptEncoding.wantsGzip(
                        client.header(HttpHeaders.ACCEPT_ENCODING).orElse(""))
                && excludedAgents.stream()
                        .noneMatch(excluded -> excluded.matcher(agent).matches());
        return wantsGzip && !needsLength ? Coding.GZIP : Coding.PLAIN;
    }
}
