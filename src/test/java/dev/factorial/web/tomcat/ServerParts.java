package dev.factorial.web.tomcat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.util.ReflectionTestUtils.getField;

import dev.factorial.web.tomcat.Connection.Snapshot;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.apache.catalina.connector.Connector;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.WebServer;

/** A server's threads and pools, for the tests of other packages. */
public final class ServerParts {
    private ServerParts() {}

    private static AccountedEndpoint endpointOf(WebServer server) {
        Connector connector = ((TomcatWebServer) server).getTomcat().getConnector();
        return ((AccountedProtocol) connector.getProtocolHandler()).endpoint();
    }

    public static List<Thread> vitalThreads(WebServer server) {
        return endpointOf(server).vitalThreads();
    }

    static Stream<Connection> connections(AccountedEndpoint endpoint) {
        return ((Collection<?>) getField(endpoint.budget(), "connections"))
                .stream().map(Connection.class::cast);
    }

    public static void assertPoolsAreBack(WebServer server) {
        assertPoolsAreBack(endpointOf(server));
    }

    /** A client's own pool may keep idle connections open. Nothing else may be left. */
    static void assertPoolsAreBack(AccountedEndpoint endpoint) {
        ConnectionBudget budget = endpoint.budget();
        List<Snapshot> open = connections(endpoint)
                .map(each -> each.snapshot(System.nanoTime()))
                .toList();

        assertThat(open)
                .as("connections")
                .allMatch(
                        seen -> seen.standing().isUnused() && seen.connection().isOpen());
        assertThat(open)
                .allSatisfy(seen ->
                        assertThat(getField(seen.connection(), "reservedBytes")).isEqualTo(0L));
        assertThat(budget.count()).as("counted connections").isEqualTo(open.size());
        assertThat(budget.bytes())
                .as("charged bytes")
                .isEqualTo(open.stream().mapToLong(Snapshot::bytes).sum());
        assertThat(endpoint.busyThreads()).as("busy threads").isZero();
        assertThat((Collection<?>) getField(endpoint, "postponed"))
                .as("postponed reads")
                .isEmpty();
        assertThat((Collection<?>) getField(Outbox.class, "GATHER_BUFFERS")).hasSize(Outbox.GATHER_BUFFER_COUNT);
    }
}
