package dev.factorial.web.tomcat;

import dev.factorial.service.HeapPlan;
import dev.factorial.web.stream.ErrorReplies;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TomcatConfiguration {
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat(HeapPlan heap, ErrorReplies errors) {
        return factory -> {
            factory.setProtocol(AccountedProtocol.class.getName());
            factory.addContextValves(new TransportValve());
            factory.addContextCustomizers(context -> {
                context.getParent().getPipeline().addValve(new ErrorValve(errors));
                // The filter has yet to send what the forward wrote.
                context.setSuspendWrappedResponseAfterForward(false);
            });
            factory.addConnectorCustomizers(
                    connector -> configure(connector, heap.connectionBytes(), heap.sharedSocketBytes()));
        };
    }

    /** A management port has a server of its own, which no customizer reaches. */
    @Bean
    ApplicationListener<WebServerInitializedEvent> managementErrors(ErrorReplies errors) {
        return event -> {
            if (event.getApplicationContext().getServerNamespace() != null
                    && event.getWebServer() instanceof TomcatWebServer server) {
                server.getTomcat().getHost().getPipeline().addValve(new ErrorValve(errors));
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
        protocol.endpoint().limitHeap(heapBytes);
        protocol.endpoint().sendBuffers = new SendBuffers(socketBytes, heapBytes, SocketTable::queuedBytes);
        for (UpgradeProtocol upgrade : protocol.findUpgradeProtocols()) {
            if (upgrade instanceof Http2Protocol http2) {
                // By default a reader has only seconds.
                http2.setWriteTimeout(protocol.getConnectionTimeout());
                http2.setStreamWriteTimeout(protocol.getConnectionTimeout());
            }
        }
    }
}
