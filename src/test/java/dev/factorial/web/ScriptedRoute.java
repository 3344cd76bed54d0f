package dev.factorial.web;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.boot.web.servlet.ServletRegistrationBean;

/** A route that answers as a test tells it to, for the faults that no real value has. */
@TestComponent
class ScriptedRoute extends ServletRegistrationBean<HttpServlet> {
    static final String PATH = "/scripted";

    private volatile Script script;

    interface Script {
        void answer(HttpServletRequest request, HttpServletResponse response) throws IOException;
    }

    ScriptedRoute() {
        addUrlMappings(PATH);
        setServlet(new HttpServlet() {
            @Override
            protected void doGet(HttpServletRequest request, HttpServletResponse response) throws IOException {
                script.answer(request, response);
            }
        });
    }

    void follow(Script newScript) {
        script = newScript;
    }
}
