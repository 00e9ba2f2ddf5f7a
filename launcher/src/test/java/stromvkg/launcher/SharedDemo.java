package stromvkg.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import stromvkg.embedded.Loopback;
import stromvkg.launcher.demo.Demo;
import stromvkg.launcher.demo.SampleMarket;
import stromvkg.launcher.up.DataDirectory;
import stromvkg.launcher.up.Mode;
import stromvkg.launcher.up.Platform;

/**
 * The one demo platform of a test run. With {@code -Dstromvkg.demo-data=DIR} it is kept in that folder, and a later
 * run finds it played.
 */
public final class SharedDemo {
    private static @Nullable Platform platform;

    private static boolean tried;

    private SharedDemo() {}

    public static synchronized Platform platform() {
        if (platform == null) {
            if (tried) {
                throw new IllegalStateException("The demo failed in an earlier test");
            }
            tried = true;
            try {
                String kept = System.getProperty("stromvkg.demo-data");
                Platform started = kept == null
                        ? Platform.throwAway(Mode.DEMO, SampleMarket.MARKET)
                        : Platform.start(
                                DataDirectory.open(
                                        Path.of(kept), DataDirectory.Description.of(Mode.DEMO, SampleMarket.MARKET)),
                                Loopback.freePort());
                Demo.play(started, progress -> {});
                platform = started;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return platform;
    }
}
