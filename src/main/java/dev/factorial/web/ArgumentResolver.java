package dev.factorial.web;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.web.answer.Preferences;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/** Makes the controller's arguments. Numbers stay text until here, since Spring would read 010 or 0x10 its own way. */
final class ArgumentResolver implements HandlerMethodArgumentResolver {
    private static final Set<Class<?>> TYPES =
            Set.of(Expression.class, BigInteger.class, ValueOptions.class, Preferences.class);

    static {
        // springdoc would describe them as query parameters.
        TYPES.forEach(SpringDocUtils.getConfig()::addRequestWrapperToIgnore);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return TYPES.contains(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest web,
            @Nullable WebDataBinderFactory binders) {
        HttpServletRequest request = (HttpServletRequest) web.getNativeRequest();
        QueryString query = new QueryString(request.getQueryString());
        String route = (String) request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
        Class<?> type = parameter.getParameterType();
        if (type == Expression.class) {
            return arguments(request).expression(MathFunction.at(route).orElseThrow());
        }
        if (type == BigInteger.class) {
            MathFunction function = MathFunction.at(route).orElseThrow();
            String name = route.substring(function.route().length() + 1, route.lastIndexOf('/'));
            return arguments(request).operand(function, View.named(name).orElseThrow());
        }
        if (type == ValueOptions.class) {
            return ValueOptions.of(query, MathFunction.at(route).orElseThrow());
        }
        if (!List.of(parameter.getExecutable().getParameterTypes()).contains(ValueOptions.class)) {
            ValueOptions.forbid(query);
        }
        return Preferences.of(request, query.values("format"));
    }

    private static Arguments arguments(HttpServletRequest request) {
        Map<?, ?> segments = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        return new Arguments(
                name -> String.valueOf(segments.get(name)),
                request.getRequestURI().contains(";"));
    }
}
