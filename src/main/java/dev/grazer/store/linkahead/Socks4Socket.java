package dev.grazer.store.linkahead;

import java.io.IOException;
import java.net.ConnectException;
import java.net.Inet4Address;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.nio.ByteBuffer;

/** A connection through a SOCKS 4 proxy. The JDK's own always greets in version 5, on which such a proxy hangs up. */
final class Socks4Socket extends Socket {
    private static final byte VERSION = 4;
    private static final byte CONNECT = 1;
    private static final byte GRANTED = 90;
    private static final int REPLY_LENGTH = 8;

    private final InetSocketAddress proxy;

    Socks4Socket(InetSocketAddress proxy) {
        this.proxy = proxy;
    }

    @Override
    public void connect(SocketAddress endpoint, int timeout) throws IOException {
        if (!(endpoint instanceof InetSocketAddress target && target.getAddress() instanceof Inet4Address address)) {
            throw new ConnectException("SOCKS 4 reaches only IPv4 addresses");
        }
        super.connect(proxy, timeout);
        setSoTimeout(timeout);
        // The last byte stays zero, and ends the empty user name.
        ByteBuffer request = ByteBuffer.allocate(9)
                .put(VERSION)
                .put(CONNECT)
                .putShort((short) target.getPort())
                .put(address.getAddress());
        getOutputStream().write(request.array());
        byte[] reply = getInputStream().readNBytes(REPLY_LENGTH);
        if (reply.length < REPLY_LENGTH || reply[1] != GRANTED) {
            throw new ConnectException("the proxy refuses the connection");
        }
    }
}
