package dev.factorial.service;

import dev.factorial.function.Expression;
import dev.factorial.function.MathFunction;
import dev.factorial.function.View;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Consecutive questions of a batch, as bytes: each one's view, function, count of arguments and numbers. A number is its
 * length and its two's complement, and an operand that repeats the last one has the length 0.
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

    private ByteBuffer packed = ByteBuffer.allocate(FIRST_CAPACITY);
    private BigInteger lastOperand = BigInteger.ZERO;
    private int count;
    private int answerBytes;
    private boolean isLight = true;

    /**
     * @param mostAnswerBytes a bound on its answer's length, with the newline
     * @param light whether it is answered quickly by one thread, with no memory to speak of
     */
    void add(Question question, int mostAnswerBytes, boolean light) {
        Expression expression = question.expression();

        withRoomFor(2 + Short.BYTES)
                .put((byte) VIEWS.indexOf(question.view()))
                .put((byte) FUNCTIONS.indexOf(expression.function()))
                .putShort((short) expression.arguments().size());
        expression.arguments().forEach(argument -> put(argument.toByteArray()));
        put(
                question.operand().equals(lastOperand)
                        ? new byte[0]
                        : question.operand().toByteArray());
        lastOperand = question.operand();
        count++;
        answerBytes += mostAnswerBytes;
        isLight &= light;
        if (isFull()) {
            resize(packed.position());
        }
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

    void forEach(Consumer<Question> visitor) {
        ByteBuffer rest = packed.duplicate().flip();
        BigInteger operand = BigInteger.ZERO;
        while (rest.hasRemaining()) {
            View view = VIEWS.get(rest.get());
            MathFunction function = FUNCTIONS.get(rest.get());
            BigInteger[] arguments = new BigInteger[rest.getShort()];
            Arrays.setAll(arguments, index -> next(rest, BigInteger.ZERO));
            Expression expression = new Expression(function, List.of(arguments));
            operand = next(rest, operand);
            visitor.accept(Question.of(expression, view, operand).orElseThrow());
        }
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
