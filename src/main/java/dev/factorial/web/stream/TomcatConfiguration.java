package dev.factorial.web.stream;

import dev.factorial.service.HeapPlan;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.UpgradeProtocol;
import org.apache.coyote.http2.Http2Protocol;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.web.server.context.WebServerInitializedEvent;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;

@Configuration(proxyBeanMethods = false)
class TomcatConfiguration {
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat(HeapPlan heap, ErrorReplies errors) {
        return factory -> {
            factory.setProtocol(StreamingProtocol.class.getName());
            factory.addContextValves(new WireValve());
            factory.addContextCustomizers(context -> {
                context.getParent().getPipeline().addValve(new ErrorValve(errors));
                // The filter has yet to send what the forward wrote.
                context.setSuspendWrappedResponseAfterForward(false);
            });
            factory.addConnectorCustomizers(connector -> configure(connector, heap));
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

    private static void configure(Connector connector, HeapPlan heap) {
        connector.setProperty("socket.appWriteBufSize", Integer.toString(Wire.BUFFER_BYTES));
        // So that 1%2F2 reaches the parser, which says what is wrong with it.
        connector.setEncodedSolidusHandling("passthrough");
        connector.setEncodedReverseSolidusHandling("passthrough");
        StreamingProtocol protocol = (StreamingProtocol) connector.getProtocolHandler();
        protocol.setMaxConnections(Math.min(protocol.getMaxConnections(), heap.connections()));
        protocol.share(new SendBuffers(heap.sharedSocketBytes(), SocketTable::queuedBytes));
        for (UpgradeProtocol upgrade : protocol.findUpgradeProtocols()) {
            if (upgrade instanceof Http2Protocol http2) {
                // By default a reader has only seconds.
                http2.setWriteTimeout(protocol.getConnectionTimeout());
                http2.setStreamWriteTimeout(protocol.getConnectionTimeout());
            }
        }
    }

    @Bean
    FilterRegistrationBean<NonBlockingFilter> nonBlockingFilter(Transfers transfers, ErrorReplies errors) {
        var registration = new FilterRegistrationBean<>(new NonBlockingFilter(transfers, errors));
        // Just inside the filters for forwarded headers and for metrics.
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 2);
        return registration;
    }
}
