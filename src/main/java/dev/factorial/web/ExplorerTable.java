package dev.factorial.web;

import dev.factorial.function.Argument;
import dev.factorial.function.MathFunction;
import dev.factorial.service.FactorialService;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import tools.jackson.databind.json.JsonMapper;

/** The table of functions, as a module that the explorer imports. It belongs to that page, and is not part of the API. */
@Controller
class ExplorerTable {
    private final Table table;

    private record Table(List<Row> functions) {}

    /** {@code maxN} is the largest n whose factors are listed. */
    private record Row(
            String name,
            String notation,
            String formula,
            boolean hasAlgorithms,
            boolean isProduct,
            long maxN,
            List<Input> arguments) {
        Row(MathFunction of, long maxN) {
            this(
                    of.label(),
                    of.notation(),
                    of.formula(),
                    of.hasAlgorithms(),
                    of.isProduct(),
                    maxN,
                    of.signature().stream().map(Input::new).toList());
        }
    }

    /** {@code least} is null if the argument takes any negative number. */
    private record Input(String name, @Nullable Integer least, boolean isList) {
        Input(Argument of) {
            this(of.name(), of.least().isPresent() ? of.least().getAsInt() : null, of.isList());
        }
    }

    ExplorerTable(FactorialService service) {
        table = new Table(Arrays.stream(MathFunction.values())
                .map(function -> new Row(function, service.maxN(function)))
                .toList());
    }

    @GetMapping("/explorer/table.js")
    void table(HttpServletResponse response) throws IOException {
        String module = "export default " + JsonMapper.shared().writeValueAsString(table) + ";\n";
        response.setContentType("text/javascript;charset=UTF-8");
        response.getOutputStream().write(module.getBytes(StandardCharsets.UTF_8));
    }
}
