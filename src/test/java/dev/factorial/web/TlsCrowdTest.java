package dev.factorial.web;

import dev.factorial.testing.KeyStores;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.test.context.DynamicPropertyRegistry;
import org.springframework.test.context.DynamicPropertySource;

/** The same under TLS. */
@Tag("soak")
class TlsCrowdTest extends CrowdTest {
    @TempDir
    private static Path keys;

    @DynamicPropertySource
    static void tls(DynamicPropertyRegistry properties) throws Exception {
        for (String argument : KeyStores.argumentsForTls(keys)) {
            String[] nameAndValue = argument.substring("--".length()).split("=", 2);
            properties.add(nameAndValue[0], () -> nameAndValue[1]);
        }
    }

    @Override
    Socket connect(String protocol) throws IOException {
        return KeyStores.secure(connectPlainly(), keys, protocol);
    }
}
