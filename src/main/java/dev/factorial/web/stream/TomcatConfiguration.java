package dev.factorial.web.stream;

import dev.factorial.service.HeapPlan;
import org.apache.catalina.core.StandardHost;
import org.apache.coyote.AbstractProtocol;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
class TomcatConfiguration {
    /**
     * Left to itself the kernel lets this grow to megabytes, for each stalled client, and reports room only when a third
     * is free: a slow but steady reader would look stalled.
     */
    private static final int SOCKET_BUFFER_BYTES = 256 << 10;

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> tomcat(HeapPlan heap, ErrorReplies errors) {
        return factory -> {
            factory.addContextValves(new WireValve());
            factory.addContextCustomizers(context ->
                    ((StandardHost) context.getParent()).getPipeline().addValve(new ErrorValve(errors)));
            factory.addConnectorCustomizers(connector -> {
                connector.setProperty("socket.appWriteBufSize", Integer.toString(Wire.BUFFER_BYTES));
                connector.setProperty("socket.txBufSize", Integer.toString(SOCKET_BUFFER_BYTES));
                // So that 1%2F2 reaches the parser, which says what is wrong with it.
                connector.setEncodedSolidusHandling("passthrough");
                connector.setEncodedReverseSolidusHandling("passthrough");
                AbstractProtocol<?> protocol = (AbstractProtocol<?>) connector.getProtocolHandler();
                protocol.setMaxConnections(Math.min(protocol.getMaxConnections(), heap.connections()));
            });
        };
    }
}
