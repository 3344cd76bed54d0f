package dev.factorial.web.stream;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One request that outlives its handler: it may read a body and wait for a value, and then writes a piece whenever the
 * last is sent. {@link Transfers} is the registry that opens and watches them all, and a {@link Transport} is the
 * connection under one.
 *
 * <p>The service enforces the deadline of the wait, and {@link #watch} drops a reader that has stalled. On
 * any failure the connection is cut: merely completing the request would end a short body like a whole one.
 *
 * <p>The container calls in while it holds the socket's lock. So nothing that needs that lock may be called under
 * this object's.
 */
public final class Transfer implements AsyncListener {
    private static final Logger LOG = LoggerFactory.getLogger(Transfer.class);

    /** Tomcat copies what it cannot send at once, so one buffer for each thread serves any number of transfers. */
    private static final ThreadLocal<byte[]> BUFFER = ThreadLocal.withInitial(() -> new byte[Transport.PIECE_BYTES]);

    /** After this many pieces, even a fast reader gives up its thread and queues behind other requests. */
    private static final int PIECES_IN_A_TURN = 16;

    /** A sender starts as if it had sent this much, since it may first wait for a 100 Continue. */
    private static final int HEAD_START_BYTES = 16 << 10;

    /** How long a finished answer waits for the rest of its request's body. */
    private static final long BODY_WAIT_NANOS = 2_000_000_000L;

    /** Sixteen times the longest batch. Whoever sends more without looking for an answer is cut. */
    private static final long MOST_DISCARDED_BYTES = 256 << 20;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final AsyncContext context;
    private final Transport transport;
    private final Consumer<Transfer> onEnd;

    private final RequestBody requestBody = new RequestBody(this);
    private final AtomicLong discardedBytes = new AtomicLong();

    private volatile long lastProgress;
    private volatile boolean written;

    /** For the metrics and the access log. A client that leaves before its answer counts as a bad request, and later as no error. */
    private volatile int status = HttpServletResponse.SC_BAD_REQUEST;

    @GuardedBy("this")
    private @Nullable CompletableFuture<?> awaited;

    @GuardedBy("this")
    private @Nullable Body body;

    @GuardedBy("this")
    private boolean ended;

    Transfer(HttpServletRequest request, Consumer<Transfer> onEnd) {
        this.context = request.startAsync();
        this.request = (HttpServletRequest) context.getRequest();
        this.response = (HttpServletResponse) context.getResponse();
        this.transport = Transport.of(request);
        this.onEnd = onEnd;
        context.setTimeout(0);
        context.addListener(this);
    }

    /** For the handler's thread, before anything else. */
    void begin() {
        if (RequestBody.isAnnounced(request)) {
            unlessOver(() -> requestBody.start(request, null));
        }
    }

    /** For the handler's thread. The receiver must see to an answer when it wants no more. */
    public void receive(Receiver receiver) {
        received(HEAD_START_BYTES);
        transport.setWaitsForClient(true);
        unlessOver(() -> {
            transport.askForBody();
            requestBody.start(request, receiver);
        });
    }

    void received(int bytes) {
        lastProgress = System.nanoTime();
        transport.countReceived(bytes);
    }

    /** Many clients read their answer only when they have sent everything, so a body that is not too large may finish. */
    void discarded(int bytes) {
        if (discardedBytes.addAndGet(bytes) <= MOST_DISCARDED_BYTES) {
            received(bytes);
        }
    }

    /** The body cannot be read, most likely for a malformed chunk. The container has set the status, and writes the problem. */
    void refuseBody(IOException failure) throws IOException {
        if (!transport.allowErrorReply()) {
            throw failure;
        }
        status = HttpServletResponse.SC_BAD_REQUEST;
        end();
        context.complete();
    }

    Transport transport() {
        return transport;
    }

    public static byte[] buffer() {
        return BUFFER.get();
    }

    /** The work is cancelled if the request ends first. The function must not throw. */
    @SuppressWarnings("FutureReturnValueIgnored")
    public <T> void sendWhenDone(CompletableFuture<T> work, BiFunction<@Nullable T, @Nullable Throwable, Reply> reply) {
        synchronized (this) {
            awaited = work;
        }
        if (hasEnded()) {
            work.cancel(false);
        }

        work.whenComplete((result, failure) -> sendFromAnyThread(reply.apply(result, failure)));
    }

    /** Tomcat reports no disconnect while nothing is written, so it has to be looked for. */
    void cancelIfClientLeft() {
        CompletableFuture<?> work = awaited();
        if (work != null && transport.clientHasLeft(() -> awaited() != null && !requestBody.isComing())) {
            work.cancel(false);
        }
    }

    private synchronized @Nullable CompletableFuture<?> awaited() {
        return awaited;
    }

    /** Called several times a second, from one thread. */
    void watch(long now) {
        if (!isSending() && !requestBody.isWanted()) {
            return;
        }
        long quiet = now - lastProgress;
        if (quiet > transport.stallNanos()) {
            inContainer(() -> abort(null));
        } else if (written && requestBody.isComing() && quiet > BODY_WAIT_NANOS) {
            inContainer(context::complete);
        }
    }

    private synchronized boolean isSending() {
        return body != null && !ended;
    }

    /** For the handler's thread. */
    public void send(Reply reply) {
        if (take(reply)) {
            unlessOver(() -> startWriting(reply));
        }
    }

    /** The first pieces are written by whoever sets the listener, which must not be a thread that computes. */
    private void sendFromAnyThread(Reply reply) {
        if (take(reply)) {
            inContainer(() -> startWriting(reply));
        }
    }

    /** From now on the transfer closes the body. False if it has ended, in which case it does so at once. */
    private synchronized boolean take(Reply reply) {
        awaited = null;
        lastProgress = System.nanoTime();
        if (ended) {
            reply.body().close();
        } else {
            body = reply.body();
        }
        return !ended;
    }

    private synchronized boolean hasEnded() {
        return ended;
    }

    private void startWriting(Reply reply) throws IOException {
        status = reply.status();
        if (transport.isMultiplexed() && Reply.isHead(request)) {
            // In any asynchronous step Tomcat ends such a stream, even if its head has not been sent.
            reply.writeHead(request, response);
            transport.flush();
            context.complete();
            return;
        }
        ServletOutputStream out = response.getOutputStream();
        out.setWriteListener(new PieceWriter(reply, out));
    }

    void finishIfWritten() {
        if (written && !requestBody.isComing()) {
            context.complete();
        }
    }

    private void inContainer(ContainerCall call) {
        unlessOver(() -> transport.execute(context, () -> {
            if (!hasEnded()) {
                unlessOver(call);
            }
        }));
    }

    /** Goes on reading or writing behind the requests that wait for a thread. */
    void queueTurn(ContainerCall turn) {
        transport.setWaitsForClient(false);
        inContainer(() -> {
            try {
                turn.run();
            } catch (IOException | RuntimeException | Error failure) {
                abort(failure);
            }
        });
    }

    interface ContainerCall {
        void run() throws IOException;
    }

    /** The container may end a request at any moment, after which its objects throw. */
    private void unlessOver(ContainerCall call) {
        try {
            call.run();
        } catch (IOException | RuntimeException over) {
            LOG.debug("A request ended before its answer began: {}", over.toString());
            end();
        }
    }

    private final class PieceWriter implements WriteListener {
        private final Reply reply;
        private final ServletOutputStream out;
        private boolean begun;
        private boolean finished;

        PieceWriter(Reply reply, ServletOutputStream out) {
            this.reply = reply;
            this.out = out;
        }

        /** Under HTTP/2 the container's call may come while a turn that it did not start is ending. */
        @Override
        public synchronized void onWritePossible() throws IOException {
            transport.setWaitsForClient(false);
            if (!begun) {
                begun = true;
                reply.writeHead(request, response);
            }
            byte[] buffer = buffer();
            for (int pieces = 1; !written && out.isReady(); pieces++) {
                lastProgress = System.nanoTime();
                if (finished) {
                    written = true;
                    finishIfWritten();
                    break;
                }
                int count = Reply.isHead(request) ? 0 : reply.body().read(buffer);
                finished = count == 0;
                if (finished) {
                    transport.finish();
                } else {
                    transport.write(buffer, count);
                }
                if (transport.whenSent(() -> queueTurn(this::onWritePossible))) {
                    break;
                }
                if (pieces == PIECES_IN_A_TURN) {
                    queueTurn(this::onWritePossible);
                    return;
                }
            }
            // A finished answer waits only for the container to complete it.
            transport.setWaitsForClient(!written || requestBody.isComing());
        }

        @Override
        public void onError(Throwable failure) {
            abort(failure);
        }
    }

    private void abort(@Nullable Throwable failure) {
        if (!end()) {
            return;
        }
        if (failure instanceof RuntimeException || failure instanceof Error) {
            LOG.error("A download failed", failure);
            status = HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
        } else {
            // The client has left, stalled or broken the protocol.
            LOG.debug("A download was dropped: {}", String.valueOf(failure));
        }
        transport.cut();
        unlessOver(context::complete);
    }

    /** Lets go of all that the request holds. True the first time. */
    private boolean end() {
        CompletableFuture<?> unwanted;
        synchronized (this) {
            if (ended) {
                return false;
            }
            ended = true;
            unwanted = awaited;
            awaited = null;
            if (body != null) {
                body.close();
            }
        }
        if (unwanted != null) {
            unwanted.cancel(false);
        }
        transport.release();
        onEnd.accept(this);
        return true;
    }

    @Override
    public void onComplete(AsyncEvent event) {
        end();
        transport.completed(status, requestBody.isComing());
    }

    /** Comes only when the server stops. */
    @Override
    public void onTimeout(AsyncEvent event) {
        abort(null);
    }

    @Override
    public void onError(AsyncEvent event) {
        abort(event.getThrowable());
    }

    @Override
    public void onStartAsync(AsyncEvent event) {}
}
