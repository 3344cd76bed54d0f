package dev.factorial.web;

import dev.factorial.function.MathFunction;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.lang.reflect.Method;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.stereotype.Component;
import org.springframework.util.ClassUtils;
import org.springframework.web.HttpRequestHandler;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.RequestMappingInfo;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Gives each row of the table of functions its routes. */
@Component
final class Routes {
    private static final Method HANDLE = ClassUtils.getMethod(
            HttpRequestHandler.class, "handleRequest", HttpServletRequest.class, HttpServletResponse.class);

    private final RequestMappingHandlerMapping mapping;

    @FunctionalInterface
    private interface Handler {
        void handle(MathFunction function, HttpServletRequest request, HttpServletResponse response) throws IOException;
    }

    Routes(
            @Qualifier("requestMappingHandlerMapping") RequestMappingHandlerMapping mapping,
            ValueController values,
            SummaryController summaries,
            FactorsController factors,
            RemainderController remainders) {
        this.mapping = mapping;
        for (MathFunction function : MathFunction.values()) {
            add(function, function.route(), values::value);
            add(function, function.route() + "/summary", summaries::summary);
            add(function, function.route() + "/factors", factors::factors);
            add(function, function.route() + "/mod/{m}", remainders::remainder);

            // These lack an argument, and their handlers say which.
            add(function, function.route() + "/mod", remainders::remainder);
            if (function.arguments().size() > 1) {
                add(function, "/" + function.label() + "/{n}", values::value);
                add(function, "/" + function.label() + "/{n}/mod/{m}", remainders::remainder);
            }
        }
    }

    private void add(MathFunction function, String path, Handler handler) {
        RequestMappingInfo route = RequestMappingInfo.paths(path, path + "/")
                .methods(RequestMethod.GET)
                .options(mapping.getBuilderConfiguration())
                .build();
        HttpRequestHandler bound = (request, response) -> handler.handle(function, request, response);
        mapping.registerMapping(route, bound, HANDLE);
    }
}
