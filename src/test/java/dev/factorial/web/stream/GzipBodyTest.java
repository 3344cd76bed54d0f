package dev.factorial.web.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GzipBodyTest {
    private static byte[] packed(Body body) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        body.writeTo(out);
        return out.toByteArray();
    }

    private static byte[] unpacked(byte[] packed) throws IOException {
        return new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 98_303, 98_304, 98_305, 1_000_000})
    void anyBytesComeBackEvenIfTheyDoNotPack(int length) throws IOException {
        byte[] noise = new byte[length];
        new SplittableRandom(length).nextBytes(noise);

        assertThat(unpacked(packed(GzipBody.ofDigits(new BytesBody(noise))))).isEqualTo(noise);
        assertThat(unpacked(packed(GzipBody.ofText(new BytesBody(noise))))).isEqualTo(noise);
    }

    @Test
    void aBodyThatEndsAfterAnyPieceIsSeenAsCut() {
        Body body = GzipBody.ofDigits(new BytesBody(new byte[300_000]));
        ByteArrayOutputStream sofar = new ByteArrayOutputStream();
        for (int piece = 0; piece < 4; piece++) {
            sofar.write(Transfer.buffer(), 0, body.read(Transfer.buffer()));

            assertThatThrownBy(() -> unpacked(sofar.toByteArray())).isInstanceOf(EOFException.class);
        }
    }
}
