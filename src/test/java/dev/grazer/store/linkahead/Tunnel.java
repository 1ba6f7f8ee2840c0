package dev.grazer.store.linkahead;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A proxy on the loopback interface that speaks CONNECT, SOCKS 4 and SOCKS 5, and leads to one port there. */
final class Tunnel implements AutoCloseable {
    /** The protocol of each connection and the port that it asked for, such as {@code socks5 8080}. */
    final List<String> asked = new CopyOnWriteArrayList<>();

    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final int target;

    private interface Work {
        void run() throws IOException;
    }

    Tunnel(int target) throws IOException {
        this.target = target;
        inBackground(() -> {
            while (true) {
                Socket client = listener.accept();
                inBackground(() -> serve(client));
            }
        });
    }

    int port() {
        return listener.getLocalPort();
    }

    private void serve(Socket client) throws IOException {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target)) {
            asked.add(greet(new DataInputStream(client.getInputStream()), client.getOutputStream()));
            inBackground(() -> server.getInputStream().transferTo(client.getOutputStream()));
            client.getInputStream().transferTo(server.getOutputStream());
        }
    }

    private static String greet(DataInputStream in, OutputStream out) throws IOException {
        int first = in.readByte();
        if (first == 4) {
            in.skipNBytes(1);
            int port = in.readUnsignedShort();
            in.skipNBytes(5);
            out.write(new byte[] {0, 90, 0, 0, 0, 0, 0, 0});
            return "socks4 " + port;
        }
        if (first == 5) {
            in.skipNBytes(in.readByte());
            out.write(new byte[] {5, 0});
            in.skipNBytes(8);
            int port = in.readUnsignedShort();
            out.write(new byte[] {5, 0, 0, 1, 0, 0, 0, 0, 0, 0});
            return "socks5 " + port;
        }
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n") < 0) {
            head.append((char) in.readByte());
        }
        out.write("HTTP/1.1 200 OK\r\n\r\n".getBytes(US_ASCII));
        return "http " + head.substring(head.indexOf(":") + 1, head.indexOf(" HTTP"));
    }

    private static void inBackground(Work work) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException closed) {
                // That is how each connection ends, and the listener too.
            }
        });
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
