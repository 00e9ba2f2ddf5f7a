package stromvkg.embedded;

import java.io.IOException;

/** A server that this process has started, and that can give up by itself, as it does on a full disk. */
public interface EmbeddedServer extends AutoCloseable {
    /** One that has failed is still to be closed. */
    boolean hasFailed();

    @Override
    void close() throws IOException;
}
