package dev.fiberlab.agent.internal.host.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.Security;

/**
 * Relays TCP from this machine into an overlay network, since a Swarm cannot publish a port on loopback alone. It holds
 * no key, so TLS runs from end to end.
 */
public final class Gateway implements AutoCloseable {
    private static final int CONNECT_TIMEOUT_MILLIS = 3000;

    private final ServerSocket listener;
    private final String host;
    private final int port;

    Gateway(ServerSocket listener, String host, int port) {
        this.listener = listener;
        this.host = host;
        this.port = port;
        new Thread(this::accept, "gateway to " + host).start();
    }

    /** Each argument is LISTENING_PORT:HOST:PORT. */
    public static void main(String[] routes) throws IOException {
        // A service has no address until it is healthy, and may get another.
        Security.setProperty("networkaddress.cache.ttl", "0");
        Security.setProperty("networkaddress.cache.negative.ttl", "0");
        for (String route : routes) {
            String[] parts = route.split(":", -1);
            new Gateway(new ServerSocket(Integer.parseInt(parts[0])), parts[1], Integer.parseInt(parts[2]));
        }
    }

    private void accept() {
        try {
            while (true) {
                Socket caller = listener.accept();
                new Thread(() -> relay(caller)).start();
            }
        } catch (IOException e) {
            if (!listener.isClosed()) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private void relay(Socket caller) {
        try (caller;
                var service = new Socket()) {
            service.connect(new InetSocketAddress(host, port), CONNECT_TIMEOUT_MILLIS);
            new Thread(() -> copy(service, caller)).start();
            copy(caller, service);
        } catch (IOException e) {
            // The caller sees its connection close, and dials again.
        }
    }

    /** When either direction ends, both do. */
    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException e) {
            // Closing both sockets has told both ends.
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }
}
