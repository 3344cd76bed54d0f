package dev.factorial.service;

import dev.factorial.formula.Inquiry;
import dev.factorial.formula.syntax.Reading;
import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive questions of a batch, as bytes: each one's view, function, count of arguments and numbers. A number is its
 * length and its two's complement, and an operand that repeats the last one has the length 0. A formula has its text in
 * place of the arguments, which is empty if it repeats, as a table's does.
 */
final class PackedQuestions {
    /** Threads take such a part at a time, so there should be many, each long beside the cost of taking it. */
    private static final int MAX_QUESTIONS = 256;

    /** A part's answers are one array, which should be short unless a single answer is long. */
    private static final int FULL_ANSWER_BYTES = 64 << 10;

    private static final int OWN_BYTES = 128;
    private static final int FIRST_CAPACITY = 64;

    private static final List<View> VIEWS = List.of(View.values());
    private static final List<MathFunction> FUNCTIONS = List.of(MathFunction.values());

    // In place of a function's number.
    private static final byte FORMULA = -1;
    private static final byte KNOWN = -2;

    private ByteBuffer packed = ByteBuffer.allocate(FIRST_CAPACITY);
    private BigInteger lastOperand = BigInteger.ZERO;
    private @Nullable Reading lastReading;
    private int count;
    private int answerBytes;
    private boolean isLight = true;

    /**
     * @param mostAnswerBytes a bound on its answer's length, with the newline
     * @param light whether it is answered quickly by one thread, with no memory to speak of
     */
    void add(BatchLine line, int mostAnswerBytes, boolean light) {
        if (line instanceof Question question) {
            put(question);
        } else if (line instanceof BatchLine.OfFormula formula) {
            put(formula);
        } else {
            withRoomFor(1).put(KNOWN);
            put(((BatchLine.Known) line).text());
        }
        count++;
        answerBytes += mostAnswerBytes;
        isLight &= light;
        if (isFull()) {
            resize(packed.position());
        }
    }

    private void put(Question question) {
        Expression expression = question.expression();
        withRoomFor(1 + Short.BYTES)
                .put((byte) FUNCTIONS.indexOf(expression.function()))
                .putShort((short) expression.arguments().size());
        expression.arguments().forEach(argument -> put(argument.toByteArray()));
        put(question.view(), question.operand());
    }

    private void put(BatchLine.OfFormula formula) {
        Inquiry inquiry = formula.inquiry();
        withRoomFor(2 + Short.BYTES)
                .put(FORMULA)
                .putShort((short) inquiry.digits())
                .put((byte) inquiry.values().size());
        inquiry.values().forEach((letter, value) -> {
            withRoomFor(Character.BYTES).putChar(letter);
            put(value.toByteArray());
        });
        put(formula.label());
        put(
                inquiry.reading().equals(lastReading)
                        ? ""
                        : inquiry.reading().tree().text());
        lastReading = inquiry.values().isEmpty() ? null : inquiry.reading();
        put(inquiry.view(), inquiry.operand());
    }

    private void put(View view, BigInteger operand) {
        withRoomFor(1).put((byte) VIEWS.indexOf(view));
        put(operand.equals(lastOperand) ? new byte[0] : operand.toByteArray());
        lastOperand = operand;
    }

    private void put(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        withRoomFor(Integer.BYTES + bytes.length).putInt(bytes.length).put(bytes);
    }

    /** 10^100 has 42 bytes, so a length fits one. */
    private void put(byte[] number) {
        withRoomFor(1 + number.length).put((byte) number.length).put(number);
    }

    private ByteBuffer withRoomFor(int bytes) {
        if (packed.remaining() < bytes) {
            resize(2 * packed.position() + bytes);
        }
        return packed;
    }

    private void resize(int capacity) {
        packed = ByteBuffer.wrap(Arrays.copyOf(packed.array(), capacity)).position(packed.position());
    }

    void forEach(Consumer<BatchLine> visitor) {
        ByteBuffer rest = packed.duplicate().flip();
        BigInteger operand = BigInteger.ZERO;
        Reading reading = null;
        while (rest.hasRemaining()) {
            byte kind = rest.get();
            if (kind == KNOWN) {
                visitor.accept(new BatchLine.Known(nextText(rest)));
            } else if (kind == FORMULA) {
                int digits = rest.getShort();
                Map<Character, BigInteger> values = new HashMap<>();
                for (int left = rest.get(); left > 0; left--) {
                    values.put(rest.getChar(), next(rest, BigInteger.ZERO));
                }
                String label = nextText(rest);
                String text = nextText(rest);
                String letters = values.keySet().stream().map(String::valueOf).collect(Collectors.joining());
                reading = text.isEmpty() ? Objects.requireNonNull(reading) : Reading.again(text, letters);
                View view = VIEWS.get(rest.get());
                operand = next(rest, operand);
                visitor.accept(new BatchLine.OfFormula(label, new Inquiry(reading, values, view, operand, digits)));
            } else {
                BigInteger[] arguments = new BigInteger[rest.getShort()];
                Arrays.setAll(arguments, index -> next(rest, BigInteger.ZERO));
                View view = VIEWS.get(rest.get());
                operand = next(rest, operand);
                visitor.accept(Question.of(new Expression(FUNCTIONS.get(kind), List.of(arguments)), view, operand)
                        .orElseThrow());
            }
        }
    }

    private static String nextText(ByteBuffer rest) {
        int length = rest.getInt();
        rest.position(rest.position() + length);
        return new String(rest.array(), rest.arrayOffset() + rest.position() - length, length, StandardCharsets.UTF_8);
    }

    private static BigInteger next(ByteBuffer rest, BigInteger ifEmpty) {
        int length = rest.get();
        rest.position(rest.position() + length);
        return length == 0
                ? ifEmpty
                : new BigInteger(rest.array(), rest.arrayOffset() + rest.position() - length, length);
    }

    boolean isFull() {
        return count == MAX_QUESTIONS || answerBytes >= FULL_ANSWER_BYTES;
    }

    boolean isLight() {
        return isLight;
    }

    int answerBytes() {
        return answerBytes;
    }

    long bytes() {
        return (long) OWN_BYTES + packed.capacity();
    }
}
