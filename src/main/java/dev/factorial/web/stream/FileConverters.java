package dev.factorial.web.stream;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourceRegion;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.converter.ResourceHttpMessageConverter;
import org.springframework.http.converter.ResourceRegionHttpMessageConverter;
import org.springframework.http.server.ServletServerHttpResponse;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.handler.SimpleUrlHandlerMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.resource.ResourceHttpRequestHandler;
import org.springframework.web.util.WebUtils;

/**
 * Has Spring answer with a {@link FileBody} wherever it would copy a file into the response: for the explorer, Swagger UI,
 * and the actuator's heap dump and log.
 */
@Component
final class FileConverters implements BeanPostProcessor {
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (bean instanceof SimpleUrlHandlerMapping mapping) {
            for (Object handler : mapping.getUrlMap().values()) {
                if (handler instanceof ResourceHttpRequestHandler files) {
                    files.setResourceHttpMessageConverter(new Whole());
                    files.setResourceRegionHttpMessageConverter(new Part());
                }
            }
        } else if (bean instanceof RequestMappingHandlerAdapter handlers) {
            handlers.getMessageConverters()
                    .replaceAll(usual -> usual instanceof ResourceHttpMessageConverter
                            ? new Whole()
                            : usual instanceof ResourceRegionHttpMessageConverter ? new Part() : usual);
        }
        return bean;
    }

    /** Null on a management port, which has its own server and threads. */
    private static @Nullable HeldResponse heldResponse(HttpOutputMessage message) {
        return message instanceof ServletServerHttpResponse servlet
                ? WebUtils.getNativeResponse(servlet.getServletResponse(), HeldResponse.class)
                : null;
    }

    private static final class Whole extends ResourceHttpMessageConverter {
        @Override
        protected void writeContent(Resource file, HttpOutputMessage message) throws IOException {
            HeldResponse response = heldResponse(message);
            long length = message.getHeaders().getContentLength();
            if (response == null || length < 0) {
                super.writeContent(file, message);
            } else {
                response.answerWith(new FileBody(file, 0, length));
            }
        }
    }

    /** Spring copies several ranges by itself. They are then held like any other output. */
    private static final class Part extends ResourceRegionHttpMessageConverter {
        @Override
        protected void writeResourceRegion(ResourceRegion part, HttpOutputMessage message) throws IOException {
            HeldResponse response = heldResponse(message);
            if (response == null) {
                super.writeResourceRegion(part, message);
                return;
            }
            long from = part.getPosition();
            String range = from + "-" + (from + part.getCount() - 1);
            message.getHeaders()
                    .set(
                            HttpHeaders.CONTENT_RANGE,
                            "bytes " + range + "/" + part.getResource().contentLength());
            message.getHeaders().setContentLength(part.getCount());
            response.answerWith(new FileBody(part.getResource(), from, part.getCount()));
        }
    }
}
