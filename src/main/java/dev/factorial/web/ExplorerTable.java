package dev.factorial.web;

import dev.factorial.function.MathFunction;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.json.JsonMapper;

/** The table of functions, as a module that the explorer imports. It belongs to that page, and is not part of the API. */
@Controller
class ExplorerTable {
    private final List<Row> table =
            Arrays.stream(MathFunction.values()).map(Row::new).toList();

    private record Row(
            String name, String notation, String formula, boolean hasK, boolean hasList, boolean hasAlgorithms) {
        Row(MathFunction of) {
            this(
                    of.label(),
                    of.notation(),
                    of.formula(),
                    of.arguments().size() == 2,
                    of.takesList(),
                    of.hasAlgorithms());
        }
    }

    @GetMapping("/explorer/table.js")
    void table(HttpServletResponse response) throws IOException {
        String module = "export default " + JsonMapper.shared().writeValueAsString(table) + ";\n";
        response.setContentType("text/javascript;charset=UTF-8");
        response.getOutputStream().write(module.getBytes(StandardCharsets.UTF_8));
    }
}
