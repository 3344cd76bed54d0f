package dev.factorial.web;

import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import dev.factorial.web.answer.Preferences;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Makes the controllers' arguments. Numbers stay text: Spring would read 010 or 0x10 its own way, and a long list is too
 * much work for this thread.
 */
final class ArgumentResolver implements HandlerMethodArgumentResolver {
    private static final Set<Class<?>> TYPES =
            Set.of(Arguments.class, FormulaQuery.class, QueryString.class, Preferences.class);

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
        Class<?> type = parameter.getParameterType();
        if (type == Arguments.class) {
            return arguments(request, query);
        }
        if (type == FormulaQuery.class) {
            return formula(request, query);
        }
        return type == QueryString.class ? query : Preferences.of(request, query.values("format"));
    }

    private static Arguments arguments(HttpServletRequest request, QueryString query) {
        String route = (String) request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
        Map<?, ?> variables = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        MathFunction function = MathFunction.at(route).orElseThrow();
        List<String> segments = List.of(route.substring(1).split("/"));
        View view = View.after(segments.subList(1 + function.arguments().size(), segments.size()))
                .orElseThrow();
        List<String> texts = new ArrayList<>();
        function.arguments().forEach(name -> texts.add(String.valueOf(variables.get(name))));
        view.operand().ifPresent(operand -> texts.add(String.valueOf(variables.get(operand.name()))));
        return new Arguments(function, view, texts, request.getRequestURI().contains(";"), query);
    }

    private static FormulaQuery formula(HttpServletRequest request, QueryString query) {
        String route = (String) request.getAttribute(HandlerMapping.BEST_MATCHING_PATTERN_ATTRIBUTE);
        Map<?, ?> variables = (Map<?, ?>) request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE);
        View view = View.after(Stream.of(route.split("/")).skip(2).toList()).orElseThrow();
        String operand = view.operand()
                .map(argument -> String.valueOf(variables.get(argument.name())))
                .orElse("");
        return FormulaQuery.of(view, operand, request.getRequestURI().contains(";"), query);
    }
}
