package dev.grazer.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.SSLContext;

/** Offers STARTTLS, which GreenMail lacks, to one client. What follows the handshake goes to a plain mail server. */
final class StartTlsRelay implements AutoCloseable {
    private final ServerSocket listener = new ServerSocket(0, 0, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> inTheClear = new CopyOnWriteArrayList<>();

    StartTlsRelay(SSLContext tls, int serverPort) throws IOException {
        threads.execute(() -> serve(tls, serverPort));
    }

    int port() {
        return listener.getLocalPort();
    }

    /** The commands that came before the handshake, without their arguments. */
    List<String> inTheClear() {
        return inTheClear;
    }

    private void serve(SSLContext tls, int serverPort) {
        try (Socket client = listener.accept()) {
            // A client that tries again is refused, and not left waiting.
            listener.close();
            exchange(client, "220 relay");
            if (exchange(client, "250-relay\r\n250-AUTH PLAIN LOGIN\r\n250 STARTTLS")
                    .equals("STARTTLS")) {
                client.getOutputStream().write("220 go ahead\r\n".getBytes(US_ASCII));
                try (Socket secure = tls.getSocketFactory().createSocket(client, null, true);
                        Socket server = new Socket(InetAddress.getLoopbackAddress(), serverPort)) {
                    // The client has had its greeting.
                    readLine(server.getInputStream());
                    threads.execute(() -> copy(server, secure));
                    copy(secure, server);
                }
            }
        } catch (IOException ended) {
            // The client reports it.
        }
    }

    private String exchange(Socket client, String answer) throws IOException {
        client.getOutputStream().write((answer + "\r\n").getBytes(US_ASCII));
        String command = readLine(client.getInputStream()).split(" ", -1)[0];
        inTheClear.add(command);
        return command;
    }

    /** A buffer would take bytes that belong to the handshake. */
    private static String readLine(InputStream in) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
            line.append((char) next);
        }
        return line.toString().strip();
    }

    private static void copy(Socket from, Socket to) {
        try {
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            // One side has hung up.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
