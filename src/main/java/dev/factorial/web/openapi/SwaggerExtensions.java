package dev.factorial.web.openapi;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.core.utils.Constants;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/** Adds the settings of Swagger UI that are JavaScript functions, which no property can hold. */
@Component
@ConditionalOnWebApplication
@ConditionalOnProperty(
        name = {Constants.SPRINGDOC_ENABLED, Constants.SPRINGDOC_SWAGGER_UI_ENABLED},
        matchIfMissing = true)
class SwaggerExtensions extends SwaggerIndexPageTransformer {
    private static final Resource SCRIPT = new ClassPathResource("swagger-ui/extensions.js");

    SwaggerExtensions(
            SwaggerUiConfigProperties settings,
            SwaggerUiOAuthProperties oauth,
            SwaggerWelcomeCommon welcome,
            ObjectMapperProvider mapper) {
        super(settings, oauth, welcome, mapper);
    }

    @Override
    public Resource transform(HttpServletRequest request, Resource resource, ResourceTransformerChain chain)
            throws IOException {
        Resource transformed = super.transform(request, resource, chain);
        if (!Constants.SWAGGER_INITIALIZER_JS.equals(resource.getFilename())) {
            return transformed;
        }
        String initializer = transformed
                .getContentAsString(StandardCharsets.UTF_8)
                .replace("dom_id:", "requestInterceptor: warnOfLongAnswers,\n    dom_id:")
                .replace("plugins: [", "plugins: [\n      startWithFirstMediaType, filterBySummary, quoteEveryBody,");
        String script = SCRIPT.getContentAsString(StandardCharsets.UTF_8) + initializer;
        return new TransformedResource(transformed, script.getBytes(StandardCharsets.UTF_8));
    }
}
