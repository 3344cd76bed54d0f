package dev.factorial.web;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.web.answer.Preferences;
import dev.factorial.web.input.NumberReader;
import dev.factorial.web.input.Rejected;
import dev.factorial.web.problem.Problem;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
        String route = (String) request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
        MathFunction function = MathFunction.at(route).orElseThrow();
        QueryString query = new QueryString(request.getQueryString());
        Class<?> type = parameter.getParameterType();
        if (type == Expression.class) {
            return new Expression(
                    function,
                    function.arguments().stream()
                            .map(name -> number(name, function.least(name), function.route(), request))
                            .toList());
        }
        if (type == BigInteger.class) {
            String name = Objects.requireNonNull(parameter.getParameterName());
            return number(name, name.equals("b") ? 2 : 1, route, request);
        }
        if (type == ValueOptions.class) {
            return ValueOptions.of(query, function);
        }
        if (!List.of(parameter.getExecutable().getParameterTypes()).contains(ValueOptions.class)) {
            ValueOptions.forbid(query);
        }
        return Preferences.of(request, query.values("format"));
    }

    private static BigInteger number(String name, int least, String route, HttpServletRequest request) {
        Map<?, ?> segments = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        String text = String.valueOf(segments.get(name));
        if (Problem.ROUTE_SUFFIXES.contains(text)) {
            throw Problem.missingArgument(name, least, route);
        }
        // Spring drops what follows a semicolon, which would read 1;000 as 1.
        if (request.getRequestURI().indexOf(';') >= 0) {
            throw Problem.invalidArgument(
                    name, least, text + ";…", "and the rest of the path must not contain a semicolon.");
        }
        try {
            BigInteger number = NumberReader.read(text);
            if (number.compareTo(BigInteger.valueOf(least)) < 0) {
                throw Problem.invalidArgument(name, least, text, "must be at least " + least + ".");
            }
            return number;
        } catch (Rejected rejected) {
            throw Problem.invalidArgument(name, least, text, String.valueOf(rejected.getMessage()));
        }
    }
}
