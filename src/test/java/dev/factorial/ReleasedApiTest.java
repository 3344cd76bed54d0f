package dev.factorial;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Every public signature of a release still exists. The list is what {@link #signaturesOf} gave for the releases. */
class ReleasedApiTest {
    static Stream<String> signaturesOf(Class<?> type) {
        return Stream.of(type.getConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .<Member>flatMap(Arrays::stream)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(member -> type.getName() + " "
                        + (member instanceof Method method ? method.toGenericString() : member.toString())
                                .replaceAll("\\b(public|final|abstract|synchronized) |\\b[a-z]+\\.", ""));
    }

    @Test
    void nothingPublicHasGone() throws Exception {
        List<String> released = Files.readAllLines(Path.of("src/test/resources/released-api.txt"));
        assertThat(released).isNotEmpty();
        for (String signature : released) {
            Class<?> type = Class.forName(signature.substring(0, signature.indexOf(' ')));

            assertThat(type).isPublic();
            assertThat(signaturesOf(type)).contains(signature);
        }
    }
}
