package dev.factorial.system;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Stands in for Docker's DNS, which answers a service's name with the address of each replica (RFC 1035). */
final class NameServer implements AutoCloseable {
    private static final int HEADER_BYTES = 12;
    private static final int PACKET_BYTES = 512;
    private static final short AUTHORITATIVE_ANSWER = (short) 0x8580;
    private static final short NAME_IN_THE_QUESTION = (short) (0xc000 | HEADER_BYTES);
    private static final short TYPE_A = 1;
    private static final short CLASS_INTERNET = 1;

    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getByName("127.0.0.1"));
    private final List<InetAddress> addresses = new CopyOnWriteArrayList<>();

    NameServer() throws IOException {
        Thread thread = new Thread(this::serve, "name-server");
        thread.setDaemon(true);
        thread.start();
    }

    String address() {
        return "127.0.0.1:" + socket.getLocalPort();
    }

    void add(String host) throws IOException {
        addresses.add(InetAddress.getByName(host));
    }

    private void serve() {
        try {
            while (true) {
                DatagramPacket query = new DatagramPacket(new byte[PACKET_BYTES], PACKET_BYTES);
                socket.receive(query);
                ByteBuffer answer = answer(ByteBuffer.wrap(query.getData()));
                socket.send(new DatagramPacket(answer.array(), answer.position(), query.getSocketAddress()));
            }
        } catch (IOException failure) {
            if (!socket.isClosed()) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private ByteBuffer answer(ByteBuffer query) {
        int nameEnd = HEADER_BYTES;
        while (query.get(nameEnd) != 0) {
            nameEnd += query.get(nameEnd) + 1;
        }
        List<InetAddress> found = query.getShort(nameEnd + 1) == TYPE_A ? List.copyOf(addresses) : List.of();
        ByteBuffer answer = ByteBuffer.allocate(PACKET_BYTES);
        answer.putShort(query.getShort(0)).putShort(AUTHORITATIVE_ANSWER);
        // The counts: one question, the answers, and no other records.
        answer.putShort((short) 1).putShort((short) found.size()).putInt(0);
        // The question: the name, its closing zero, the type and the class.
        answer.put(query.array(), HEADER_BYTES, nameEnd + 1 + 2 * Short.BYTES - HEADER_BYTES);
        for (InetAddress address : found) {
            answer.putShort(NAME_IN_THE_QUESTION).putShort(TYPE_A).putShort(CLASS_INTERNET);
            int secondsToLive = 600;
            answer.putInt(secondsToLive).putShort((short) Integer.BYTES).put(address.getAddress());
        }
        return answer;
    }

    @Override
    public void close() {
        socket.close();
    }
}
