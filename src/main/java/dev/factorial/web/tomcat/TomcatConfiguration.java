package dev.factorial.web.tomcat;

import dev.factorial.service.HeapPlan;
import dev.factorial.service.Meters;
import dev.factorial.service.VitalThreads;
import dev.factorial.web.stream.ErrorReplies;
import dev.factorial.web.stream.NonBlockingFilter;
import java.util.function.Supplier;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Tomcat;
import org.apache.coyote.ContinueResponseTiming;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TomcatConfiguration {
    private final Supplier<ErrorValve> errorValves;

    /** The filter needs the service's meters, which must not be made as early as the server is. */
    TomcatConfiguration(ErrorReplies errors, ObjectProvider<NonBlockingFilter> sender) {
        errorValves = () -> new ErrorValve(errors, sender::getObject);
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat(HeapPlan heap) {
        return factory -> {
            factory.setProtocol(AccountedProtocol.class.getName());
            factory.addContextValves(new TransportValve());
            factory.addContextCustomizers(context -> {
                context.getParent().getPipeline().addValve(errorValves.get());
                // The filter has yet to send what the forward wrote.
                context.setSuspendWrappedResponseAfterForward(false);
            });
            factory.addConnectorCustomizers(
                    connector -> configure(connector, heap.connectionBytes(), heap.sharedSocketBytes()));
        };
    }

    @Bean
    ApplicationListener<WebServerInitializedEvent> serverStart(VitalThreads vitalThreads, Meters meters) {
        return event -> {
            Tomcat tomcat = ((TomcatWebServer) event.getWebServer()).getTomcat();
            if (tomcat.getConnector().getProtocolHandler() instanceof AccountedProtocol protocol) {
                AccountedEndpoint endpoint = protocol.endpoint();
                endpoint.vitalThreads().forEach(vitalThreads::watch);
                meters.gauge(
                        "connections.bytes", "Heap held by connections and their requests", endpoint.budget()::bytes);
                meters.gauge("request.threads.busy", "Threads that work on a request", endpoint::busyThreads);
            } else {
                // A management port has a server of its own, which no customizer reaches.
                tomcat.getHost().getPipeline().addValve(errorValves.get());
            }
        };
    }

    static void configure(Connector connector, long heapBytes, long socketBytes) {
        // curl calls any body a form, which Tomcat would read, blocking, as soon as anything asked for a parameter.
        connector.setParseBodyMethods("");
        // So that 1%2F2 reaches the parser, which says what is wrong with it.
        connector.setEncodedSolidusHandling("passthrough");
        connector.setEncodedReverseSolidusHandling("passthrough");
        AccountedProtocol protocol = (AccountedProtocol) connector.getProtocolHandler();
        // The bounded pool limits what requests hold before they reserve. Virtual threads, which Boot may have set,
        // would not.
        protocol.setExecutor(null);
        protocol.setContinueResponseTiming(ContinueResponseTiming.ON_REQUEST_BODY_READ.toString());
        protocol.endpoint().limitHeap(heapBytes);
        protocol.endpoint().sendBuffers = new SendBuffers(socketBytes, heapBytes, SocketTable::queuedBytes);
        for (UpgradeProtocol upgrade : protocol.findUpgradeProtocols()) {
            if (upgrade instanceof Http2Protocol http2) {
                // By default a client may pause only for seconds, and so may a starved thread.
                http2.setStreamReadTimeout(protocol.getConnectionTimeout());
                http2.setReadTimeout(protocol.getConnectionTimeout());
                http2.setWriteTimeout(protocol.getConnectionTimeout());
            }
        }
    }
}
