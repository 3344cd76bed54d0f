package dev.factorial.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;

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

    /** Speaks TLS on the socket, trusting the certificate in that folder. */
    public static Socket secure(Socket plain, Path scratch, String protocol) throws IOException {
        try {
            TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(KeyStore.getInstance(scratch.resolve("keys.p12").toFile(), "secret".toCharArray()));
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, trust.getTrustManagers(), null);
            var socket = (SSLSocket) context.getSocketFactory().createSocket(plain, "localhost", plain.getPort(), true);
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setApplicationProtocols(new String[] {protocol});
            socket.setSSLParameters(parameters);
            socket.startHandshake();
            return socket;
        } catch (GeneralSecurityException failure) {
            throw new IOException(failure);
        }
    }
}
