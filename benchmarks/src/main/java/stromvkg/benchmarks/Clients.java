package stromvkg.benchmarks;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** Threads that work side by side. */
final class Clients {
    /** The work of the client with this number, counted from 0. */
    interface Work {
        void run(int client) throws Exception;
    }

    private Clients() {}

    /** The seconds until the last of them has finished. */
    static double seconds(int clients, Work work) throws Exception {
        List<Callable<Boolean>> tasks = IntStream.range(0, clients)
                .<Callable<Boolean>>mapToObj(client -> () -> {
                    work.run(client);
                    return true;
                })
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(clients);
        try {
            return Samples.seconds(() -> {
                for (Future<Boolean> task : threads.invokeAll(tasks)) {
                    task.get();
                }
            });
        } finally {
            threads.shutdownNow();
        }
    }
}
