package stromvkg.launcher.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Hands each connection to the next of a service's instances that accepts it, as a Kubernetes service would. */
final class Balancer implements AutoCloseable {
    private final ServerSocket server;
    private final List<Integer> ports;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private int turn;

    Balancer(int port, List<Integer> ports) throws IOException {
        this.server = new ServerSocket(port, 50, InetAddress.getLoopbackAddress());
        this.ports = ports;
        threads.execute(this::accept);
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                Socket client = server.accept();
                Optional<Socket> instance = connect();
                if (instance.isEmpty()) {
                    client.close();
                } else {
                    threads.execute(() -> copy(client, instance.get()));
                    threads.execute(() -> copy(instance.get(), client));
                }
            } catch (IOException closed) {
                // The loop's condition says whether this was the end.
            }
        }
    }

    private Optional<Socket> connect() {
        for (int tried = 0; tried < ports.size(); tried++) {
            try {
                return Optional.of(new Socket(InetAddress.getLoopbackAddress(), ports.get(turn++ % ports.size())));
            } catch (IOException down) {
                // The next instance is tried.
            }
        }
        return Optional.empty();
    }

    private static void copy(Socket from, Socket to) {
        try (from;
                to) {
            to.setTcpNoDelay(true);
            from.getInputStream().transferTo(to.getOutputStream());
        } catch (IOException ended) {
            // Either side closing ends both.
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        threads.shutdownNow();
    }
}
