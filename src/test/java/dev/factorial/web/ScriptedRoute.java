package dev.factorial.web;

import dev.factorial.web.answer.Answer;
import org.springframework.boot.test.context.TestComponent;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

/** A route that answers as a test tells it to, for the faults that no real value has. */
@TestComponent
@Controller
class ScriptedRoute {
    static final String PATH = "/scripted";

    private volatile Answer next;

    void answerWith(Answer answer) {
        next = answer;
    }

    @GetMapping(PATH)
    Answer answer() {
        return next;
    }
}
