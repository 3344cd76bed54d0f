package dev.factorial.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A self-signed certificate, for tests under TLS. */
public final class KeyStores {
    private KeyStores() {}

    /** The service's arguments for TLS with HTTP/2. */
    public static List<String> argumentsForTls(Path scratch) throws IOException, InterruptedException {
        Path keys = scratch.resolve("keys.p12");
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Process making = new ProcessBuilder(
                        keytool,
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=localhost",
                        "-storepass",
                        "secret",
                        "-keystore",
                        keys.toString())
                .start();
        assertThat(making.waitFor()).isZero();
        return List.of(
                "--server.ssl.key-store=" + keys,
                "--server.ssl.key-store-password=secret",
                "--server.http2.enabled=true");
    }
}
