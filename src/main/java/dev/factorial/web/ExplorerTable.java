package dev.factorial.web;

import dev.factorial.function.MathFunction;
import dev.factorial.service.FactorialService;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.json.JsonMapper;

/** The table of functions, as a module that the explorer imports. It belongs to that page, and is not part of the API. */
@Controller
class ExplorerTable {
    private final String module;

    ExplorerTable(FactorialService service) {
        List<Map<String, Object>> rows = Arrays.stream(MathFunction.values())
                .map(function -> Tree.of(
                        "name",
                        function.label(),
                        "notation",
                        function.notation(),
                        "formula",
                        function.formula(),
                        "hasK",
                        function.arguments().contains("k"),
                        "hasAlgorithms",
                        function.hasAlgorithms()))
                .toList();
        module = "export default "
                + JsonMapper.shared().writeValueAsString(Tree.of("maxN", service.maxN(), "functions", rows)) + ";\n";
    }

    @GetMapping("/explorer/table.js")
    void table(HttpServletResponse response) throws IOException {
        response.setContentType("text/javascript;charset=UTF-8");
        response.getOutputStream().write(module.getBytes(StandardCharsets.UTF_8));
    }
}
